import { Failure } from '@/lib/core/util/failure';
import { urlOf } from '@/lib/core/util/untrusted';
import type { ByteRange, StreamTools } from './stream';

/** More than a day of two-second segments. */
export const MAX_SEGMENTS = 50_000;
export const MAX_TRACKS = 500;
/** With the limit on segments, this bounds the memory that a short manifest can expand to. */
export const MAX_URL_LENGTH = 8192;

export interface StreamResource {
  url: string;
  range?: ByteRange | undefined;
}

export interface StreamSegment extends StreamResource {
  /** The MP4 or WebVTT header without which the segment cannot be read. */
  init?: StreamResource | undefined;
}

export function resolveUrl(reference: string, base: string): string {
  const url = urlOf(reference, base)?.href;
  if (!url || url.length > MAX_URL_LENGTH) throw new Failure('malformed', 'an address is not valid');
  return url;
}

export function byteRange(first: number, last: number): ByteRange {
  const isValid = Number.isSafeInteger(first) && Number.isSafeInteger(last) && first >= 0 && last >= first;
  if (!isValid) throw new Failure('malformed', 'a byte range is not valid');
  return [first, last];
}

/** `whole` is set if the server ignored the range, which shows in a response that is longer than requested. */
export async function fetchStreamResource(
  { url, range }: StreamResource,
  tools: StreamTools,
): Promise<{ bytes: Uint8Array; whole?: Uint8Array }> {
  const { bytes } = await tools.fetch(url, range);
  return range && bytes.length > range[1] - range[0] + 1 ? { bytes: copyRange(bytes, range), whole: bytes } : { bytes };
}

/** Returns a copy, because the transcript reader may transfer its bytes to a worker. */
export function copyRange(bytes: Uint8Array, [first, last]: ByteRange): Uint8Array {
  return new Uint8Array(bytes.subarray(first, last + 1));
}
