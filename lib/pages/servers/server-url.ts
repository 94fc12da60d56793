import { addressSpaceOf } from '@/lib/core/urls/fetch-rule';
import { Failure } from '@/lib/core/util/failure';
import { urlOf } from '@/lib/core/util/untrusted';
import type { Server } from '@/lib/storage/servers';

/** Parses a typed URL. Without a scheme, it is http on the user's own computer or network and https elsewhere. */
export function serverUrl(typed: string): URL | undefined {
  const text = typed.trim();
  const hasScheme = text.includes('://');
  const url = /\s/.test(text) ? undefined : urlOf(hasScheme ? text : `http://${text}`);
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) return undefined;
  return hasScheme || addressSpaceOf(url) !== 'public' ? url : urlOf(`https://${text}`);
}

export function urlOfServer({ address }: Server): URL {
  const url = serverUrl(address);
  if (!url) throw new Failure('notAnAddress');
  return url;
}

/** Returns an empty string if there is no key, or if the key was entered for another origin. */
export function apiKeyOf({ address, key, keyOrigin }: Server): string {
  return keyOrigin === '' || keyOrigin === serverUrl(address)?.origin ? key.trim() : '';
}

/** An endpoint of an OpenAI-style API. The user may have entered the API's root, its base or any endpoint. */
export function openAiUrl(server: Server, endpoint: string): URL {
  const url = urlOfServer(server);
  const base = url.pathname.replace(/\/(audio\/transcriptions|chat\/completions|inference)?\/?$/, '');
  const isRoot = base === '' && !/\/(transcriptions|completions)\/?$/.test(url.pathname);
  url.pathname = `${isRoot ? '/v1' : base}/${endpoint}`;
  return url;
}
