/** Requests to a server of the user's own choice. */
import { Failure } from '@/lib/core/util/failure';
import { wait } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { dig, labelOf, parseJson } from '@/lib/core/util/untrusted';
import { readBody } from '@/lib/platform/network/fetch-bytes';

const MAX_RETRIES = 5;
const FIRST_BACKOFF_MS = 1000;
const MAX_RETRY_DELAY_MS = 600_000;
/** A recogniser on a slow computer may take several times as long as its audio. */
const RESPONSE_TIMEOUT_MS = 1_200_000;

export interface CallOptions {
  signal: AbortSignal;
  /** Called with the delay before a retry, and with 0 when that delay is over. */
  onWait?(milliseconds: number): void;
  /** The most retries. A test of the connection passes 0, to report the first failure. */
  retries?: number;
  /** If true, a request that has been sent is completed even if the signal aborts. */
  isUncancellable?: boolean;
}

export interface ServerRequest {
  url: URL;
  /** The whole value of the Authorization header. */
  authorization: string;
  /** A request with a body is a POST. An object that is neither a form nor a blob is sent as JSON. */
  body?: FormData | Blob | object;
}

/** A response with an error status. */
export class HttpError extends Failure {
  constructor(
    readonly status: number,
    code: string,
    detail: string,
  ) {
    super(code, detail);
  }
}

/** The milliseconds to wait before a retry: what the server asks for, or else an exponential backoff with jitter. */
export function retryDelay(headers: Headers, retries: number): number {
  const after = headers.get('retry-after') ?? '';
  const requested = [
    Number.parseFloat(headers.get('retry-after-ms') ?? ''),
    /^\d+(\.\d+)?$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now(),
  ].find(Number.isFinite);
  return requested === undefined ? FIRST_BACKOFF_MS * 2 ** retries * (1 + Math.random() / 4) : Math.max(0, requested);
}

async function httpErrorOf(response: Response, { url, authorization }: ServerRequest): Promise<HttpError> {
  const { status } = response;
  const text = await readBody(new Response(response.body)).then(
    (bytes) => new TextDecoder().decode(bytes),
    swallow(''),
  );
  const json = parseJson(text);
  const candidates = [dig(json, 'error', 'message'), dig(json, 'error'), dig(json, 'detail'), json ?? text];
  // An HTML error page is of no use as a message.
  const message = candidates.find((value) => typeof value === 'string' && !/^\s*</.test(value)) as string | undefined;
  // A server may quote the key, which must not be shown. The key may follow a scheme such as `Bearer`.
  const key = authorization.replace(/^\w+ /, '');
  const summary = [status, labelOf(key ? message?.replaceAll(key, '…') : message)].filter(Boolean).join(': ');
  const httpError = (code: string, detail = summary): HttpError => new HttpError(status, code, detail);
  if (response.type === 'opaqueredirect' || (status >= 300 && status < 400))
    return httpError('serverRedirects', url.host);
  if (status === 401) return httpError(authorization ? 'wrongKey' : 'needsKey', url.host);
  if (status === 403) return httpError('keyNotAllowed');
  if (status === 413) return httpError('pieceTooLarge');
  if (status === 402 || dig(json, 'error', 'code') === 'insufficient_quota') return httpError('noCredit');
  if (status === 429) return httpError('serverLimits');
  if (status >= 500 || status === 408) return httpError('serverFailed');
  return httpError(status === 404 ? 'serverLacks' : 'serverRefused');
}

function initOf({ authorization, body }: ServerRequest): RequestInit {
  const isJson = body !== undefined && !(body instanceof FormData || body instanceof Blob);
  if (/[^ -~]/.test(authorization)) throw new Failure('unusableKey');
  return {
    method: body ? 'POST' : 'GET',
    headers: { ...(authorization && { authorization }), ...(isJson && { 'content-type': 'application/json' }) },
    body: isJson ? JSON.stringify(body) : (body as BodyInit | undefined),
    // The user has consented to this server, but not to any server that it redirects to.
    redirect: 'manual',
    credentials: 'omit',
    cache: 'no-store',
  };
}

/** Resolves with the response's JSON object. A 408, a 429 or a 5xx is retried. */
export async function callServer(
  request: ServerRequest,
  { signal, onWait, isUncancellable, retries: maxRetries = MAX_RETRIES }: CallOptions,
): Promise<object> {
  for (let retries = 0; ; retries++) {
    const deadline = AbortSignal.timeout(RESPONSE_TIMEOUT_MS);
    const throwNetworkFailure = (error: unknown): never => {
      const isTimeout = deadline.aborted || signal.reason?.name === 'TimeoutError';
      if (!isTimeout) signal.throwIfAborted();
      if (error instanceof Failure) throw error;
      throw new Failure(isTimeout ? 'serverSilent' : 'serverUnreachable', request.url.host);
    };
    const response = await fetch(request.url, {
      ...initOf(request),
      signal: isUncancellable ? deadline : AbortSignal.any([signal, deadline]),
    }).catch(throwNetworkFailure);
    if (response.ok) {
      const json = parseJson(new TextDecoder().decode(await readBody(response).catch(throwNetworkFailure)));
      if (typeof json !== 'object' || json === null) throw new Failure('malformedAnswer');
      return json;
    }
    const error = await httpErrorOf(response, request);
    const delay = retryDelay(response.headers, retries);
    const isTransient = error.code === 'serverLimits' || error.code === 'serverFailed';
    if (!isTransient || retries >= maxRetries || delay > MAX_RETRY_DELAY_MS) throw error;
    onWait?.(delay);
    await wait(delay, signal);
    onWait?.(0);
  }
}
