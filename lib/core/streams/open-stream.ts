import { rootName } from '@/lib/core/transcript/syntax/xml';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { openDash } from './dash/open-dash';
import { openHls } from './hls/open-hls';
import { isPlaylist } from './hls/tags';
import type { Stream, StreamTools } from './stream';

/**
 * Lists the subtitle tracks of an HLS or DASH stream. The two are told apart by content.
 * @throws Failure `notAStream`, `malformed`, a code for an exceeded limit, or whatever `tools.fetch` throws.
 */
export async function openStream(url: string, tools: StreamTools): Promise<Stream> {
  const manifest = await tools.fetch(url);
  if (manifest.bytes.length > LIMITS.transcriptBytes) throw new Failure('tooLarge');
  const text = new TextDecoder().decode(manifest.bytes);
  if (isPlaylist(text)) return openHls({ text, url: manifest.url }, tools);
  if (rootName(text) === 'MPD') return openDash(text, manifest.url, tools);
  throw new Failure('notAStream');
}
