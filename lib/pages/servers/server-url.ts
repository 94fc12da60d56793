import { spaceOf } from '@/lib/core/urls/fetch-rule';
import { Failure } from '@/lib/core/util/failure';
import { urlOf } from '@/lib/core/util/untrusted';
import type { Server } from '@/lib/storage/servers';

/** With no scheme, it is http on the user's own computer or network and https elsewhere. */
export function serverUrl(typed: string): URL | undefined {
  const text = typed.trim();
  const hasScheme = text.includes('://');
  const url = /\s/.test(text) ? undefined : urlOf(hasScheme ? text : `http://${text}`);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
  return hasScheme || spaceOf(url) !== 'public' ? url : urlOf(`https://${text}`);
}

export function urlOfServer({ address }: Server): URL {
  const url = serverUrl(address);
  if (!url) throw new Failure('notAnAddress');
  return url;
}

/** Empty where there is none, or where it was given for another server. */
export function apiKeyOf({ address, key, keyOrigin }: Server): string {
  return keyOrigin === '' || keyOrigin === serverUrl(address)?.origin ? key.trim() : '';
}

/** An address of an API like OpenAI's. The user may have given its root, its base or any of its endpoints. */
export function openAiUrl(server: Server, endpoint: string): URL {
  const url = urlOfServer(server);
  const base = url.pathname.replace(/\/(audio\/transcriptions|chat\/completions|inference)?\/?$/, '');
  const isRoot = base === '' && !/\/(transcriptions|completions)\/?$/.test(url.pathname);
  url.pathname = `${isRoot ? '/v1' : base}/${endpoint}`;
  return url;
}
