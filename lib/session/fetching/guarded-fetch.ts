import browser, { type WebRequest } from 'webextension-polyfill';
import { credentialsFor } from '@/lib/core/urls/fetch-rule';
import { Failure } from '@/lib/core/util/failure';
import { pollFor } from '@/lib/core/util/lifetime';
import { urlOf } from '@/lib/core/util/untrusted';
import { initOf, resourceOf, withNetworkFailures } from '@/lib/platform/network/fetch-bytes';
import type { FetchOptions, Resource } from '@/lib/protocol/fetch';

const MAX_REDIRECTS = 5;
/**
 * How long each attempt waits for `webRequest` to report a redirect's target. The event may come after the response,
 * and Chrome sometimes sends none, so the request is repeated.
 */
const REDIRECT_TIMEOUTS_MS = [3000, 5000, 8000];

/**
 * Makes one request and follows no redirect. Returns the response, the redirect's target, or undefined if no target was
 * reported in time. `fetch` hides where a redirect leads, so the target comes from `webRequest`.
 */
async function fetchOnce(href: string, init: RequestInit, timeoutMs: number): Promise<Response | URL | undefined> {
  const url = new URL(href);
  url.hash = '';
  let target: URL | undefined;
  const onHeaders = (details: WebRequest.OnHeadersReceivedDetailsType): undefined => {
    const header = details.responseHeaders?.find(({ name }) => name.toLowerCase() === 'location');
    if (details.url === url.href && header) target = urlOf(header.value, url);
  };
  browser.webRequest.onHeadersReceived.addListener(onHeaders, { urls: ['<all_urls>'], types: ['xmlhttprequest'] }, [
    'responseHeaders',
  ]);
  try {
    // This round trip to the browser makes sure that the listener is in place.
    await browser.runtime.getPlatformInfo();
    const response = await fetch(url, { ...init, redirect: 'manual', cache: 'no-store' });
    return response.type === 'opaqueredirect' ? await pollFor(() => target, timeoutMs) : response;
  } finally {
    browser.webRequest.onHeadersReceived.removeListener(onHeaders);
  }
}

async function fetchHop(url: string, init: RequestInit): Promise<Response | URL> {
  for (const timeoutMs of REDIRECT_TIMEOUTS_MS) {
    const result = await fetchOnce(url, init, timeoutMs);
    if (result) return result;
  }
  throw new Failure('unreachable');
}

/** The page on whose behalf the extension fetches. */
export interface Requester {
  /** The URL whose rights apply. */
  url: string;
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
      const result = await fetchHop(next, {
        ...initOf(options),
        credentials: requester.sharesCookies ? credentials : 'omit',
        signal,
      });
      if (!(result instanceof URL)) return resourceOf(result, next);
      next = result.href;
    }
    throw new Failure('tooManyRedirects');
  });
}
