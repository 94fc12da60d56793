import { labelOf, urlOf } from '@/lib/core/util/untrusted';

/** The decoded last segment of a web or file URL. Returns an empty string for any other URL. */
export function fileName(href: string): string {
  const url = urlOf(href);
  if (!url || !/^(https?|file):$/.test(url.protocol)) return '';
  const name = url.pathname.split('/').at(-1) ?? '';
  try {
    return labelOf(decodeURIComponent(name));
  } catch {
    return labelOf(name);
  }
}
