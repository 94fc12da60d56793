import browser from 'webextension-polyfill';
import { urlOf } from '@/lib/core/util/untrusted';

export type Access = 'checking' | 'open' | 'forbidden' | 'withheld' | 'noFileAccess' | 'switchedOff' | 'tabClosed';

const EVERY_SITE = { origins: ['<all_urls>'] };

/** What the browser allows on a page, judged by the page's URL. */
export async function accessTo(href: string): Promise<Access> {
  const url = urlOf(href);
  if (url?.protocol === 'file:') {
    return import.meta.env.FIREFOX || (await browser.extension.isAllowedFileSchemeAccess()) ? 'open' : 'noFileAccess';
  }
  if (url?.protocol === 'blob:') return 'open';
  if (!url || !/^https?:$/.test(url.protocol)) return 'forbidden';
  return (await browser.permissions.contains({ origins: [`${url.protocol}//${url.hostname}/*`] }))
    ? 'open'
    : 'withheld';
}

export function hasAccessEverywhere(): Promise<boolean> {
  return browser.permissions.contains({ origins: ['http://*/*', 'https://*/*'] });
}

/** Requests access to every site, since a page's players are mostly on other sites. Must be called from a click. */
export function requestAccess(): Promise<boolean> {
  return browser.permissions.request(EVERY_SITE);
}
