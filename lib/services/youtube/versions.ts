import { urlOf } from '@/lib/core/util/untrusted';
import type { Versions } from '@/lib/protocol/player';

/**
 * Reads an embed's described and sign-language versions from `data-` attributes, on its frame or on the element that
 * stands for the video in the page.
 */
export function versionsOfEmbed(frame: Element, videoId: string): Versions {
  const candidates = [...(frame.getRootNode() as ParentNode).querySelectorAll('[data-youtube-desc-id]')];
  const annotated = candidates.find(
    (element) => element === frame || element.getAttribute('data-youtube-id')?.includes(videoId),
  );
  const describedIdOrUrl = annotated?.getAttribute('data-youtube-desc-id');
  const described = describedIdOrUrl
    ? (urlOf(describedIdOrUrl)?.href ?? `https://www.youtube.com/watch?v=${encodeURIComponent(describedIdOrUrl)}`)
    : undefined;
  const signSource = frame.getAttribute('data-sign-src') ?? annotated?.getAttribute('data-sign-src');
  return { described, sign: urlOf(signSource, document.baseURI)?.href };
}
