import { urlOf } from '@/lib/core/util/untrusted';
import type { Versions } from '@/lib/protocol/player';

/** For an embed, those of the element that stands for it in the page. */
export function versionsOfEmbed(frame: Element, videoId: string): Versions {
  const namers = [...(frame.getRootNode() as ParentNode).querySelectorAll('[data-youtube-desc-id]')];
  const namer = namers.find(
    (element) => element === frame || element.getAttribute('data-youtube-id')?.includes(videoId),
  );
  const named = namer?.getAttribute('data-youtube-desc-id');
  const described = named
    ? (urlOf(named)?.href ?? `https://www.youtube.com/watch?v=${encodeURIComponent(named)}`)
    : undefined;
  return {
    described,
    sign: urlOf(frame.getAttribute('data-sign-src') ?? namer?.getAttribute('data-sign-src'), document.baseURI)?.href,
  };
}
