import { urlOf } from '@/lib/core/util/untrusted';

/** The host name in what a user typed or pasted, or undefined if there is none. */
export function siteOf(typed: string): string | undefined {
  const text = typed.trim();
  const hostname = /\s/.test(text) ? undefined : urlOf(text.includes('://') ? text : `https://${text}`)?.hostname;
  return hostname && /^([\w-]+(\.[\w-]+)*|\[[\da-f:]+\])$/.test(hostname) ? hostname : undefined;
}

/** Whether the URL's host is `site` or a subdomain of it. */
export function covers(site: string, url: string): boolean {
  const hostname = urlOf(url)?.hostname ?? '';
  return hostname === site || hostname.endsWith(`.${site}`);
}
