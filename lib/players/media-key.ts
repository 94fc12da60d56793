import { urlOf } from '@/lib/untrusted';

/** Signatures, expiry times and tracking, which differ between two visits to the same media. */
const VOLATILE =
  /^(x-amz-.*|x-goog-.*|utm_.*|.*token|.*signature|sig|expires?|exp|policy|key-pair-id|hdn(ts|ea)|s[tevpr]|_|t|start|autoplay|forcedownload)$/i;

export function stableAddress(address: string): string {
  const url = urlOf(address);
  if (!url) return address;
  const { search } = url;
  // In Firefox a content script cannot iterate over search parameters.
  new URLSearchParams(search).forEach((_, name) => {
    if (VOLATILE.test(name)) url.searchParams.delete(name);
  });
  // Where a script serves the media and nothing else is left, the token is all that names it.
  if (!url.search && /(\/[^.]{0,12}|\.(php|aspx?|ashx|jsp|cgi))$/.test(url.pathname) && /token=/i.test(search))
    url.search = search;
  url.hash = '';
  return url.href;
}

/** The key for media at an address, or undefined where the address is made anew on every visit. */
export function keyOfSource(source: string): string | undefined {
  return /^(https?|file):/.test(source) ? stableAddress(source) : undefined;
}

/** The key of last resort: the page, and which of its kind the element is. */
export function keyOfPosition(element: Element): string {
  const siblings = (element.getRootNode() as ParentNode).querySelectorAll(CSS.escape(element.localName));
  return `${stableAddress(location.href)}#${element.localName}-${[...siblings].indexOf(element)}`;
}
