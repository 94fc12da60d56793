import { UrlSource } from 'mediabunny';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { logError } from '@/lib/core/util/log';
import type { Resource } from '@/lib/protocol/fetch';
import { type FrameFetch, stickyHiddenFetch } from '@/lib/session/fetching/frame-fetch';

const RANGE_BYTES = 1024 * 1024;
const CACHE_BYTES = 4 * RANGE_BYTES;
const RETRY_DELAYS_SECONDS = [0.5, 2];
/** Matches any encryption in an HLS playlist except plain AES-128, whose key every player fetches. */
const PROTECTION = /^#EXT-X-(SESSION-)?KEY:.*(METHOD=SAMPLE-AES|KEYFORMAT="(?!identity))/m;

const isPastEnd = (error: unknown): boolean => error instanceof Failure && error.detail === '416';

/** Whether a failed request is worth retrying. */
function isTransient(error: unknown): boolean {
  const { code, detail } = faultOf(error);
  return code === 'timeout' || code === 'unreachable' || (code === 'httpStatus' && detail.startsWith('5'));
}

function refuseProtected({ bytes }: Resource): void {
  const decoder = new TextDecoder();
  if (decoder.decode(bytes.subarray(0, 16)).startsWith('#EXTM3U') && PROTECTION.test(decoder.decode(bytes)))
    throw new Failure('protectedMedia');
}

/** Responds to a request for the bytes from `first` to `last` with one range after another, each fetched when read. */
async function respond(fetch: FrameFetch, url: string, first: number, last: number): Promise<Response> {
  const rangeAt = (offset: number): [number, number] => [offset, Math.min(last, offset + RANGE_BYTES - 1)];
  const opening = await fetch(url, { range: rangeAt(first) });
  refuseProtected(opening);
  const isLast = (offset: number, { bytes }: Resource): boolean =>
    opening.size === undefined ? bytes.length < RANGE_BYTES : offset + bytes.length >= Math.min(opening.size, last + 1);
  // A server that ignores ranges has sent the whole file.
  const head = opening.isPart ? opening.bytes : opening.bytes.subarray(first);
  let size = opening.isPart ? opening.size : opening.bytes.length;
  if (size === undefined && last === Infinity && isLast(first, opening)) size = first + opening.bytes.length;
  let nextOffset = !opening.isPart || isLast(first, opening) ? undefined : first + head.length;
  const body = new ReadableStream<Uint8Array>(
    {
      start: (stream) => stream.enqueue(head),
      async pull(stream) {
        const offset = nextOffset;
        if (offset === undefined) return stream.close();
        const part = await fetch(url, { range: rangeAt(offset) }).catch((error) =>
          isPastEnd(error) ? undefined : Promise.reject(error),
        );
        if (!part) return stream.close();
        nextOffset = isLast(offset, part) ? undefined : offset + part.bytes.length;
        return stream.enqueue(part.bytes);
      },
    },
    { highWaterMark: 0 },
  );
  const headers = size === undefined ? undefined : { 'Content-Range': `bytes ${first}-${size - 1}/${size}` };
  return Object.defineProperties(new Response(body, { status: 206, headers }), {
    url: { value: opening.url },
    redirected: { value: opening.url !== url },
  });
}

/** A mediabunny source whose requests all follow the fetch rule for URLs that a page supplied. */
export function rangedSource(href: string, asFrame: FrameFetch): UrlSource {
  const fetch = stickyHiddenFetch(asFrame);
  const fetchFn: typeof globalThis.fetch = async (url, init) => {
    const [, first = 0, last] = /(\d+)-(\d+)?/.exec(new Headers(init?.headers).get('range') ?? '') ?? [];
    return respond(fetch, String(url), Number(first), Number(last ?? Infinity)).catch((error) =>
      isPastEnd(error) ? new Response(null, { status: 416 }) : Promise.reject(error),
    );
  };
  return new UrlSource(href.replace(/#.*/, ''), {
    fetchFn,
    maxCacheSize: CACHE_BYTES,
    getRetryDelay: (attempts, error) => (isTransient(error) ? (RETRY_DELAYS_SECONDS[attempts - 1] ?? null) : null),
    // These errors come from reading ahead. A range that is really needed fails again when it is read.
    handleUnhandledError: (error) => logError(error),
  });
}
