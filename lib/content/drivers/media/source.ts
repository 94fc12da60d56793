import { SERVICES } from '@/lib/services/catalog';

export function mediaUrlOf(media: HTMLMediaElement): string {
  return media.currentSrc || media.src || (media.querySelector('source')?.src ?? '');
}

export function hasSource(media: HTMLMediaElement): boolean {
  // Setting an empty `src` is a common way to take a player down.
  const source = media.getAttribute('src') === '' ? '' : mediaUrlOf(media);
  if (!source) return media.srcObject !== null;
  // A library that wraps an embed leaves an element behind, which names the service's page as its source.
  return !SERVICES.some(({ pagePattern }) => pagePattern?.test(source));
}
