import { credentialsFor } from '@/lib/core/urls/fetch-rule';
import { Failure } from '@/lib/core/util/failure';
import { urlOf } from '@/lib/core/util/untrusted';
import { initOf, resourceOf, withNetworkFailures } from '@/lib/platform/network/fetch-bytes';
import type { FetchOptions, Resource } from '@/lib/protocol/fetch';
import { checkHost, checkIp } from './address-check';
import { fetchHop } from './observed-fetch';

const MAX_REDIRECTS = 5;

/** The page on whose behalf the extension fetches. */
export interface Requester {
  /** The URL whose rights apply. */
  url: string;
  /** The URL that says where on the network the page is. For a sandboxed frame or a user's file, this is its host's. */
  networkUrl: string;
  /**
   * Whether the page uses the extension's cookie store. Ordinary tabs do, but private windows and containers do not.
   */
  sharesCookies: boolean;
}

/** Fetches with the extension's rights, and applies the fetch rule to every step of a redirect. */
export function guardedFetch(
  url: string,
  options: FetchOptions,
  requester: Requester,
  signal: AbortSignal,
): Promise<Resource> {
  return withNetworkFailures(signal, async () => {
    let next = url;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const credentials = credentialsFor(next, requester.url);
      const isOwnOrigin = urlOf(next)?.origin === urlOf(requester.networkUrl)?.origin;
      if (!isOwnOrigin) await checkHost(new URL(next), requester.networkUrl, signal);
      const { result, ip } = await fetchHop(next, {
        ...initOf(options),
        credentials: requester.sharesCookies ? credentials : 'omit',
        signal,
      });
      // A name may resolve differently for the probe and for the request.
      if (!isOwnOrigin) await checkIp(ip, requester.networkUrl, signal);
      if (!(result instanceof URL)) return resourceOf(result, next, options.maxBytes);
      next = result.href;
    }
    throw new Failure('tooManyRedirects');
  });
}
