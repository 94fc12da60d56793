/** Removes the volatile and personal parts of URLs, to make media keys and links that can be shared. */

import { urlOf } from '@/lib/core/util/untrusted';

// Each pattern matches names of query parameters.
const SIGNATURE = /^(x-amz-.*|x-goog-.*|.*token|.*signature|sig|expires?|exp|policy|key-pair-id|hdn(ts|ea))$/i;
const TRACKING = /^utm_/i;
/** These stay in a media key, because saved data depends on the key. They must not be in a link for other people. */
const PERSONAL = /^(sesskey|sid|.*sess(ion)?_?id|api_?key|auth|password|jwt|ticket|ks|(fb|g|ms|d)clk?id|mc_eid)$/i;
/** Further parts of signatures, and start times. They stay in a shared link, since they may identify a page. */
const TRANSIENT = /^(s[tevpr]|_|t|start|autoplay|forcedownload)$/i;

function withoutParameters(original: URL, patterns: readonly RegExp[]): URL {
  const url = new URL(original);
  // In Firefox a content script cannot iterate over search parameters.
  original.searchParams.forEach((_, name) => {
    if (patterns.some((pattern) => pattern.test(name))) url.searchParams.delete(name);
  });
  return url;
}

export function isSigned(href: string): boolean {
  const url = urlOf(href);
  return url !== undefined && withoutParameters(url, [SIGNATURE]).search !== url.search;
}

/** A copy of a URL that is safe to share: without its password and the usual tokens, sessions and tracking. */
export function shareable(original: URL): URL {
  const url = withoutParameters(original, [SIGNATURE, TRACKING, PERSONAL]);
  const hashNames = url.hash.match(/[\w-]+(?==)/g) ?? [];
  // Of a hash that holds a secret, only a leading route such as `#/videos/1` stays.
  if (hashNames.some((name) => SIGNATURE.test(name) || PERSONAL.test(name)))
    url.hash = /^#!?\/[^?&]*/.exec(url.hash)?.[0] ?? '';
  return Object.assign(url, { username: '', password: '', pathname: url.pathname.replace(/;jsessionid=[^/]*/i, '') });
}

/** A URL without the parts that differ between two visits to the same media. */
export function stableUrl(href: string): string {
  const original = urlOf(href);
  if (!original) return href;
  const url = withoutParameters(original, [SIGNATURE, TRACKING, TRANSIENT]);
  const isServedByScript = /(\/[^.]{0,12}|\.(php|aspx?|ashx|jsp|cgi))$/.test(url.pathname);
  // If a server script delivers the media and no other parameter is left, only the token identifies the media.
  if (!url.search && isServedByScript && /token=/i.test(original.search)) url.search = original.search;
  url.hash = '';
  return url.href;
}

/** The media key for a source URL. Returns undefined for a URL that is new on every visit, such as a `blob:` URL. */
export function keyOfSource(source: string): string | undefined {
  return /^(https?|file):/.test(source) ? stableUrl(source) : undefined;
}

/** The same for URLs that differ only in their numbers, as the segments of a stream do. */
export function patternOfUrl(href: string): string {
  return stableUrl(href).replace(/\d+/g, '0');
}
