/** Requests to a server of the user's own choice. */
import { Failure } from '@/lib/core/util/failure';
import { wait } from '@/lib/core/util/lifetime';
import { dig, labelOf, parseJson } from '@/lib/core/util/untrusted';
import { readBody } from '@/lib/platform/network/fetch-bytes';

const MAX_RETRIES = 5;
const FIRST_BACKOFF = 1000;
const MAX_WAIT = 600_000;
/** A recogniser on a slow computer may take several times as long as its audio. */
const ANSWER_TIME = 1_200_000;

export interface CallOptions {
  signal: AbortSignal;
  /** Hears how many milliseconds a retry will wait, and 0 when the wait is over. */
  onWait?(milliseconds: number): void;
  /** A test of the connection reports the first fault. */
  retries?: number;
  /** A request that is under way is seen through, whatever the signal says. */
  isBinding?: boolean;
}

export interface ServerRequest {
  url: URL;
  /** The header's whole value. */
  authorization: string;
  /** Makes it a POST. An object that is no form or blob is sent as JSON. */
  body?: FormData | Blob | object;
}

/** A server's refusal. */
export class HttpError extends Failure {
  constructor(
    readonly status: number,
    code: string,
    detail: string,
  ) {
    super(code, detail);
  }
}

/** In milliseconds, as the server asks or else doubling. */
export function retryDelay(headers: Headers, retries: number): number {
  const after = headers.get('retry-after') ?? '';
  const asked = [
    Number.parseFloat(headers.get('retry-after-ms') ?? ''),
    /^\d+(\.\d+)?$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now(),
  ].find(Number.isFinite);
  return asked === undefined ? FIRST_BACKOFF * 2 ** retries * (1 + Math.random() / 4) : Math.max(0, asked);
}

async function refusalOf(response: Response, { url, authorization }: ServerRequest): Promise<HttpError> {
  const { status } = response;
  const text = await readBody(new Response(response.body)).then(
    (bytes) => new TextDecoder().decode(bytes),
    () => '',
  );
  const answer = parseJson(text);
  const said = [dig(answer, 'error', 'message'), dig(answer, 'error'), dig(answer, 'detail'), answer ?? text];
  const words = said.find((value) => typeof value === 'string' && !/^\s*</.test(value)) as string | undefined;
  // A server may quote the key.
  const key = authorization.replace(/^Bearer /, '');
  const detail = [status, labelOf(key ? words?.replaceAll(key, '…') : words)].filter(Boolean).join(': ');
  const refusal = (code: string, said = detail): HttpError => new HttpError(status, code, said);
  if (response.type === 'opaqueredirect' || (status >= 300 && status < 400))
    return refusal('serverRedirects', url.host);
  if (status === 401) return refusal(authorization ? 'wrongKey' : 'needsKey', url.host);
  if (status === 403) return refusal('keyNotAllowed');
  if (status === 413) return refusal('pieceTooLarge');
  if (status === 402 || dig(answer, 'error', 'code') === 'insufficient_quota') return refusal('noCredit');
  if (status === 429) return refusal('serverLimits');
  return refusal(status >= 500 || status === 408 ? 'serverFailed' : status === 404 ? 'serverLacks' : 'serverRefused');
}

function initOf({ authorization, body }: ServerRequest): RequestInit {
  const isJson = body !== undefined && !(body instanceof FormData || body instanceof Blob);
  if (/[^ -~]/.test(authorization)) throw new Failure('unusableKey');
  return {
    method: body ? 'POST' : 'GET',
    headers: { ...(authorization && { authorization }), ...(isJson && { 'content-type': 'application/json' }) },
    body: isJson ? JSON.stringify(body) : (body as BodyInit | undefined),
    // The user has agreed to this server, and to none that it names.
    redirect: 'manual',
    credentials: 'omit',
    cache: 'no-store',
  };
}

/** Gives the answer's JSON object. A 429 or a 5xx is tried again. */
export async function callServer(
  call: ServerRequest,
  { signal, onWait, isBinding, retries: most = MAX_RETRIES }: CallOptions,
): Promise<object> {
  for (let retries = 0; ; retries++) {
    const deadline = AbortSignal.timeout(ANSWER_TIME);
    const lost = (error: unknown): never => {
      const isLate = deadline.aborted || signal.reason?.name === 'TimeoutError';
      if (!isLate) signal.throwIfAborted();
      throw error instanceof Failure
        ? error
        : new Failure(isLate ? 'serverSilent' : 'serverUnreachable', call.url.host);
    };
    const response = await fetch(call.url, {
      ...initOf(call),
      signal: isBinding ? deadline : AbortSignal.any([signal, deadline]),
    }).catch(lost);
    if (response.ok) {
      const answer = parseJson(new TextDecoder().decode(await readBody(response).catch(lost)));
      if (typeof answer !== 'object' || answer === null) throw new Failure('malformedAnswer');
      return answer;
    }
    const refusal = await refusalOf(response, call);
    const delay = retryDelay(response.headers, retries);
    if (!['serverLimits', 'serverFailed'].includes(refusal.code) || retries >= most || delay > MAX_WAIT) throw refusal;
    onWait?.(delay);
    await wait(delay, signal);
    onWait?.(0);
  }
}
