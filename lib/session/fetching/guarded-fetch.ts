import browser, { type WebRequest } from 'webextension-polyfill';
import { credentialsFor } from '@/lib/core/urls/fetch-rule';
import { Failure } from '@/lib/core/util/failure';
import { pollFor } from '@/lib/core/util/lifetime';
import { urlOf } from '@/lib/core/util/untrusted';
import { initOf, onNetwork, resourceOf } from '@/lib/platform/network/fetch-bytes';
import type { FetchOptions, Resource } from '@/lib/protocol/fetch';

const MAX_REDIRECTS = 5;
/** The event may come after the response. Chrome now and then sends none, so the request is made again. */
const REDIRECT_WAITS = [3000, 5000, 8000];

/** One request that follows no redirect. `fetch` hides where a redirect leads, so `webRequest` has to tell. */
async function request(href: string, init: RequestInit, wait: number): Promise<Response | URL | undefined> {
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
    // A round trip to the browser, after which the listener is in place.
    await browser.runtime.getPlatformInfo();
    const response = await fetch(url, { ...init, redirect: 'manual', cache: 'no-store' });
    return response.type === 'opaqueredirect' ? await pollFor(() => target, wait) : response;
  } finally {
    browser.webRequest.onHeadersReceived.removeListener(onHeaders);
  }
}

async function hop(url: string, init: RequestInit): Promise<Response | URL> {
  for (const wait of REDIRECT_WAITS) {
    const result = await request(url, init, wait);
    if (result) return result;
  }
  throw new Failure('unreachable');
}

/** For whom the extension fetches. */
export interface Asker {
  /** The address whose rights apply. */
  url: string;
  /** The extension has the cookies of ordinary tabs, which are not those of a private window or a container. */
  sharesCookies: boolean;
}

/** Fetches with the extension's rights, and applies the fetch rule to every step of a redirect. */
export function guardedFetch(url: string, options: FetchOptions, asker: Asker, signal: AbortSignal): Promise<Resource> {
  return onNetwork(signal, async () => {
    let next = url;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const allowed = credentialsFor(next, asker.url);
      const result = await hop(next, {
        ...initOf(options),
        credentials: asker.sharesCookies ? allowed : 'omit',
        signal,
      });
      if (!(result instanceof URL)) return resourceOf(result, next);
      next = result.href;
    }
    throw new Failure('tooManyRedirects');
  });
}
