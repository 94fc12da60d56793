import { rootName } from '@/lib/core/transcript/syntax/xml';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { openDash } from './dash/open-dash';
import { openHls } from './hls/open-hls';
import { isPlaylist } from './hls/tags';
import type { Stream, StreamTools } from './stream';

/**
 * Lists the subtitle tracks of an HLS or DASH stream, which it tells apart by content.
 * @throws Failure `notAStream`, `malformed`, one that names a limit, or what `tools.fetch` throws.
 */
export async function openStream(address: string, tools: StreamTools): Promise<Stream> {
  const manifest = await tools.fetch(address);
  if (manifest.bytes.length > LIMITS.transcriptBytes) throw new Failure('tooLarge');
  const text = new TextDecoder().decode(manifest.bytes);
  if (isPlaylist(text)) return openHls({ text, address: manifest.address }, tools);
  if (rootName(text) === 'MPD') return openDash(text, manifest.address, tools);
  throw new Failure('notAStream');
}
