import { fileName } from '@/lib/core/urls/file-name';
import { isSigned, keyOfSource } from '@/lib/core/urls/media-key';
import { labelOf } from '@/lib/core/util/untrusted';
import { keyOfPosition } from '@/lib/players/element/position-key';
import { statusOf } from '@/lib/players/element/status';
import { nearbyHeading, ownTitle } from '@/lib/players/element/titles';
import type { Identity } from '@/lib/protocol/player';
import { serviceAt } from '@/lib/services/catalog';
import { mediaUrlOf } from './source';

const streamKeys = new WeakMap<HTMLMediaElement, { source: string; key: string }>();

/**
 * A stream has no URL of its own, so its duration distinguishes one episode from the next. The key is cached for as
 * long as the source stays the same, since the page's URL, the element's position and a live stream's duration may all
 * change.
 */
function streamKey(media: HTMLMediaElement, source: string): string {
  const cached = streamKeys.get(media);
  if (cached?.source === source) return cached.key;
  const key = `${keyOfPosition(media)}-${Number.isFinite(media.duration) ? Math.round(media.duration) : 0}`;
  if (!Number.isNaN(media.duration)) streamKeys.set(media, { source, key });
  return key;
}

/** `box` is what the user sees as the player: a library's wrapper, or the element itself. */
export function identify(media: HTMLMediaElement, box: Element): Partial<Identity> {
  const source = mediaUrlOf(media);
  const isAlone = document.querySelectorAll('video,audio').length <= 1;
  const pageTitle = isAlone ? labelOf(navigator.mediaSession?.metadata?.title || document.title) : '';
  // The wrapper's aria-label is not used, since it is only the library's own "Video Player".
  return {
    service: serviceAt(location.href)?.name ?? '',
    kind: media.localName === 'audio' ? 'audio' : 'video',
    title: ownTitle(media) || labelOf(box.getAttribute('title')),
    nearbyTitle: nearbyHeading(box) || pageTitle || fileName(source),
    mediaKey: keyOfSource(source) ?? streamKey(media, source),
    isSigned: isSigned(source),
    status: statusOf(media, box),
  };
}
