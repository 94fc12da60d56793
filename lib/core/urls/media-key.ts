import { urlOf } from '@/lib/core/util/untrusted';

const SIGNATURE = /^(x-amz-.*|x-goog-.*|.*token|.*signature|sig|expires?|exp|policy|key-pair-id|hdn(ts|ea))$/i;
const TRACKING = /^utm_/i;
/** A key keeps these, since stored data hangs on it. A link for others must not. */
const PERSONAL = /^(sesskey|sid|.*sess(ion)?_?id|api_?key|auth|password|jwt|ticket|ks|(fb|g|ms|d)clk?id|mc_eid)$/i;
/** Further parts of signatures, and start times. On a page's address they may be what names the page. */
const PASSING = /^(s[tevpr]|_|t|start|autoplay|forcedownload)$/i;

function without(href: URL, patterns: readonly RegExp[]): URL {
  const url = new URL(href);
  // In Firefox a content script cannot iterate over search parameters.
  href.searchParams.forEach((_, name) => {
    if (patterns.some((pattern) => pattern.test(name))) url.searchParams.delete(name);
  });
  return url;
}

export function isSigned(href: string): boolean {
  const url = urlOf(href);
  return url !== undefined && without(url, [SIGNATURE]).search !== url.search;
}

/** What can be given to others: an address without its password and the usual tokens, sessions and tracking. */
export function shareable(href: URL): URL {
  const url = without(href, [SIGNATURE, TRACKING, PERSONAL]);
  const names = url.hash.match(/[\w-]+(?==)/g) ?? [];
  if (names.some((name) => SIGNATURE.test(name) || PERSONAL.test(name)))
    url.hash = /^#!?\/[^?&]*/.exec(url.hash)?.[0] ?? '';
  return Object.assign(url, { username: '', password: '', pathname: url.pathname.replace(/;jsessionid=[^/]*/i, '') });
}

/** Without what differs between two visits to the same media. */
export function stableUrl(href: string): string {
  const given = urlOf(href);
  if (!given) return href;
  const url = without(given, [SIGNATURE, TRACKING, PASSING]);
  // Where a script serves the media and nothing else is left, the token is all that names it.
  if (!url.search && /(\/[^.]{0,12}|\.(php|aspx?|ashx|jsp|cgi))$/.test(url.pathname) && /token=/i.test(given.search))
    url.search = given.search;
  url.hash = '';
  return url.href;
}

/** The key for media at an address, or undefined where the address is made anew on every visit. */
export function keyOfSource(source: string): string | undefined {
  return /^(https?|file):/.test(source) ? stableUrl(source) : undefined;
}
