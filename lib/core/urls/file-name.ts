import { labelOf, urlOf } from '@/lib/core/util/untrusted';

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
