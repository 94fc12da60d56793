import { urlOf } from '@/lib/core/util/untrusted';

const MAX_MANIFESTS = 3;
const PARAMETERS = ['iiif-content', 'manifest', 'manifestUrl'];
const ATTRIBUTES = ['data-manifest', 'data-manifest-url', 'data-iiif-manifest', 'iiif-content'];
const MANIFEST_PATH = /\/manifest(\.json|\.jsonld)?\/?$|iiif.*\.json$/i;

function urlsInParameters(url: string): (string | null | undefined)[] {
  return PARAMETERS.map((name) => urlOf(url)?.searchParams.get(name));
}

const hasManifestPath = (url: string): boolean => MANIFEST_PATH.test(urlOf(url)?.pathname ?? '');

/**
 * The URLs of the IIIF manifests that the page names in its head, its own URL, a viewer's attribute or a link, or that
 * it has loaded.
 */
export function iiifUrls(): string[] {
  const declared = [...document.querySelectorAll<HTMLLinkElement>('link[href][type*="iiif" i]')].map(
    ({ href }) => href,
  );
  const viewers = ATTRIBUTES.map((name) => document.querySelector(`[${name}]`)?.getAttribute(name));
  const links = [...document.querySelectorAll<HTMLAnchorElement>('a[href*="iiif" i],a[href*="manifest"]')].map(
    ({ href }) => href,
  );
  // A web app's manifest has such a name too, but is loaded by the browser and not by a script.
  const loaded = (performance.getEntriesByType('resource') as PerformanceResourceTiming[])
    .filter(({ initiatorType }) => initiatorType === 'fetch' || initiatorType === 'xmlhttprequest')
    .map(({ name }) => name);
  const candidates = [
    ...declared,
    ...urlsInParameters(location.href),
    ...viewers,
    ...[...loaded, ...links].filter(hasManifestPath),
    ...links.flatMap(urlsInParameters),
  ];
  const urls = candidates
    .flatMap((url) => urlOf(url, document.baseURI)?.href ?? [])
    .filter((url) => /^https?:/.test(url));
  return [...new Set(urls)].slice(0, MAX_MANIFESTS);
}
