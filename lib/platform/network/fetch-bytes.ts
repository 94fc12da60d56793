import { concatenate } from '@/lib/core/util/bytes';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { logError, swallow } from '@/lib/core/util/log';
import type { FetchOptions, Resource } from '@/lib/protocol/fetch';

export function initOf({ json, range }: FetchOptions): RequestInit {
  if (json) return { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(json) };
  return range ? { headers: { Range: `bytes=${range.join('-')}` } } : {};
}

export function fetchDeadline(): AbortSignal {
  return AbortSignal.timeout(LIMITS.fetchSeconds * 1000);
}

/** Turns a network error into a `Failure`. To a page, a request that CORS blocks looks like a server that is down. */
export async function withNetworkFailures<T>(deadline: AbortSignal, task: () => Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (error) {
    if (error instanceof Failure) throw error;
    logError(error);
    throw new Failure(deadline.aborted ? 'timeout' : 'unreachable');
  }
}

/** Reads the body of a successful response. Throws for an error status or an empty body, and at the size limit. */
export async function readBody(response: Response, maxBytes: number = LIMITS.transcriptBytes): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const cancelAndThrow = (failure: Failure): never => {
    reader?.cancel().catch(swallow());
    throw failure;
  };
  if (!response.ok) cancelAndThrow(new Failure('httpStatus', String(response.status)));
  if (Number(response.headers.get('content-length')) > maxBytes) cancelAndThrow(new Failure('tooLarge'));
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > maxBytes) cancelAndThrow(new Failure('tooLarge'));
  }
  if (size === 0) throw new Failure('emptyAnswer');
  return concatenate(chunks);
}

export async function resourceOf(response: Response, url: string, maxBytes?: number): Promise<Resource> {
  const bytes = await readBody(response, maxBytes);
  const size = /\/(\d+)$/.exec(response.headers.get('content-range') ?? '')?.[1];
  return response.status === 206 ? { bytes, url, isPart: true, size: size ? Number(size) : undefined } : { bytes, url };
}

/** Fetches with the privileges of the calling context: the page's in a frame, and the extension's elsewhere. */
export function fetchResource(url: string, init: RequestInit = {}, maxBytes?: number): Promise<Resource> {
  const signal = init.signal ?? fetchDeadline();
  return withNetworkFailures(signal, async () => {
    const response = await fetch(url, { ...init, signal });
    return resourceOf(response, response.url || url, maxBytes);
  });
}

export async function fetchText(url: string, init?: RequestInit): Promise<string> {
  return new TextDecoder().decode((await fetchResource(url, init)).bytes);
}
