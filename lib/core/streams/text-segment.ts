import { concatenate } from '@/lib/core/util/bytes';
import { swallow } from '@/lib/core/util/log';

const HEADER_BYTES = 1024;
const SIGNATURE = 'WEBVTT';

export interface TextSegment {
  /** The text in which to look for a timestamp map. The segment's own start comes first, so its own map wins. */
  header: string;
  /** A file that the transcript reader can read alone. */
  file: Uint8Array;
}

function startOf(bytes: Uint8Array | undefined): string {
  return new TextDecoder().decode(bytes?.subarray(0, HEADER_BYTES));
}

/** HLS lets WebVTT segments share one header, named by `EXT-X-MAP`, which `fetchInit` fetches if there is one. */
export async function withSharedHeader(
  bytes: Uint8Array,
  fetchInit: () => Promise<Uint8Array | undefined>,
): Promise<TextSegment> {
  const own = startOf(bytes);
  if (bytes.length === 0 || own.trimStart().startsWith('<')) return { header: own, file: bytes };
  const isWhole = own.startsWith(SIGNATURE);
  const shared = startOf(await (isWhole ? fetchInit().catch(swallow()) : fetchInit()));
  if (!shared.startsWith(SIGNATURE)) return { header: own, file: bytes };
  // Only the signature is added, since a large shared header would otherwise be copied for every segment.
  const file = isWhole ? bytes : concatenate([new TextEncoder().encode(`${SIGNATURE}\n\n`), bytes]);
  return { header: `${own}\n${shared}`, file };
}
