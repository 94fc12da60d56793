import { UrlSource } from 'mediabunny';
import { Failure, faultOf } from '@/lib/core/util/failure';
import type { Resource } from '@/lib/protocol/fetch';
import { type FrameFetch, keepingHidden } from '@/lib/session/fetching/frame-fetch';

const RANGE_BYTES = 1024 * 1024;
const CACHE_BYTES = 4 * RANGE_BYTES;
const RETRY_SECONDS = [0.5, 2];
/** Any encryption of an HLS playlist but plain AES-128, whose key every player fetches. */
const PROTECTION = /^#EXT-X-(SESSION-)?KEY:.*(METHOD=SAMPLE-AES|KEYFORMAT="(?!identity))/m;

const isPastEnd = (error: unknown): boolean => error instanceof Failure && error.detail === '416';

function refuseProtected({ bytes }: Resource): void {
  const decoder = new TextDecoder();
  if (decoder.decode(bytes.subarray(0, 16)).startsWith('#EXTM3U') && PROTECTION.test(decoder.decode(bytes)))
    throw new Failure('protectedMedia');
}

/** Answers a request for all from an offset on with one range after another, each as it is read. */
async function respond(fetch: FrameFetch, url: string, first: number, last: number): Promise<Response> {
  const rangeAt = (offset: number): [number, number] => [offset, Math.min(last, offset + RANGE_BYTES - 1)];
  const opening = await fetch(url, { range: rangeAt(first) });
  refuseProtected(opening);
  const isLast = (offset: number, { bytes }: Resource): boolean =>
    opening.size === undefined ? bytes.length < RANGE_BYTES : offset + bytes.length >= Math.min(opening.size, last + 1);
  // A server that ignores ranges has sent everything.
  const [head, size] = opening.isPart
    ? [
        opening.bytes,
        opening.size ?? (last === Infinity && isLast(first, opening) ? first + opening.bytes.length : undefined),
      ]
    : [opening.bytes.subarray(first), opening.bytes.length];
  let next = !opening.isPart || isLast(first, opening) ? undefined : first + head.length;
  const body = new ReadableStream<Uint8Array>(
    {
      start: (stream) => stream.enqueue(head),
      async pull(stream) {
        const offset = next;
        const part =
          offset === undefined
            ? undefined
            : await fetch(url, { range: rangeAt(offset) }).catch((error) =>
                isPastEnd(error) ? undefined : Promise.reject(error),
              );
        if (offset === undefined || !part) return stream.close();
        next = isLast(offset, part) ? undefined : offset + part.bytes.length;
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

/** A source whose every request goes by the rule for addresses that a page supplied. */
export function rangedSource(href: string, asFrame: FrameFetch): UrlSource {
  const fetch = keepingHidden(asFrame);
  const fetchFn: typeof globalThis.fetch = async (url, init) => {
    const [, first = 0, last] = /(\d+)-(\d+)?/.exec(new Headers(init?.headers).get('range') ?? '') ?? [];
    return respond(fetch, String(url), Number(first), Number(last ?? Infinity)).catch((error) =>
      isPastEnd(error) ? new Response(null, { status: 416 }) : Promise.reject(error),
    );
  };
  const isPassing = (error: unknown): boolean =>
    /^(timeout|unreachable)$|^httpStatus5/.test(Object.values(faultOf(error)).join(''));
  return new UrlSource(href.replace(/#.*/, ''), {
    fetchFn,
    maxCacheSize: CACHE_BYTES,
    getRetryDelay: (attempts, error) => (isPassing(error) ? (RETRY_SECONDS[attempts - 1] ?? null) : null),
    // It reads ahead. What is really needed fails again when it is.
    handleUnhandledError: () => undefined,
  });
}
