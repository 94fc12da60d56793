/**
 * One request, with two facts that `fetch` hides and `webRequest` reports: a redirect's target, and the server's IP.
 */

import browser, { type WebRequest } from 'webextension-polyfill';
import { Failure } from '@/lib/core/util/failure';
import { onAbort, pollFor } from '@/lib/core/util/lifetime';
import { urlOf } from '@/lib/core/util/untrusted';

/**
 * How long each attempt waits for `webRequest`. Its event may come after the response, and Chrome sometimes sends none,
 * so the request is repeated.
 */
const REPORT_TIMEOUTS_MS = [3000, 5000, 8000];

export interface Hop {
  /** The response, or the target of a redirect. */
  result: Response | URL;
  /** Empty if the browser reports none. */
  ip: string;
}

interface Report {
  url: string;
  ip?: string | null;
  responseHeaders?: { name: string; value?: string }[];
}

async function fetchOnce(url: URL, init: RequestInit, timeoutMs: number): Promise<Hop | undefined> {
  const listening = new AbortController();
  const seen: { target?: URL; ip?: string } = {};
  const onHeaders = (details: Report): undefined => {
    const location = details.responseHeaders?.find(({ name }) => name.toLowerCase() === 'location');
    if (details.url !== url.href) return;
    seen.target ??= urlOf(location?.value, url);
    if (details.ip) seen.ip = details.ip;
  };
  const onStart = (details: Report): undefined => {
    if (details.url === url.href) seen.ip ||= details.ip ?? '';
  };
  const { onHeadersReceived, onBeforeRedirect, onResponseStarted } = browser.webRequest;
  const filter: WebRequest.RequestFilter = { urls: ['<all_urls>'], types: ['xmlhttprequest'] };
  onHeadersReceived.addListener(onHeaders, filter, ['responseHeaders']);
  onAbort(listening.signal, () => onHeadersReceived.removeListener(onHeaders));
  for (const event of [onBeforeRedirect, onResponseStarted]) {
    event.addListener(onStart, filter);
    onAbort(listening.signal, () => event.removeListener(onStart));
  }
  try {
    // This round trip to the browser makes sure that the listeners are in place.
    await browser.runtime.getPlatformInfo();
    const response = await fetch(url, { ...init, redirect: 'manual', cache: 'no-store' });
    const hopSoFar = (): Hop | undefined => {
      const result = response.type === 'opaqueredirect' ? seen.target : response;
      return result && seen.ip !== undefined ? { result, ip: seen.ip } : undefined;
    };
    // The event is usually on its way, and another round trip is far shorter than a wait between two polls.
    if (!hopSoFar()) await browser.runtime.getPlatformInfo();
    return await pollFor(hopSoFar, timeoutMs);
  } finally {
    listening.abort();
  }
}

/** Makes a request with the extension's rights, and follows no redirect. */
export async function fetchHop(href: string, init: RequestInit): Promise<Hop> {
  const url = new URL(href);
  url.hash = '';
  for (const timeoutMs of REPORT_TIMEOUTS_MS) {
    const hop = await fetchOnce(url, init, timeoutMs);
    if (hop) return hop;
  }
  throw new Failure('unreachable');
}
