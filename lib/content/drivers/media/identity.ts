import { isSigned, keyOfSource } from '@/lib/core/urls/media-key';
import { keyOfPosition } from '@/lib/players/element/position-key';
import { statusOf } from '@/lib/players/element/status';
import type { Identity } from '@/lib/protocol/player';
import { serviceAt } from '@/lib/services/catalog';
import { mediaUrlOf } from './source';
import { titlesOf } from './titles';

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

/** `box` is a known library's wrapper, or else the element itself. `playerBox` is also found for an unknown library. */
export function identify(media: HTMLMediaElement, box: Element, playerBox: Element): Partial<Identity> {
  const source = mediaUrlOf(media);
  return {
    service: serviceAt(location.href)?.name ?? '',
    kind: media.localName === 'audio' ? 'audio' : 'video',
    ...titlesOf(media, playerBox),
    mediaKey: keyOfSource(source) ?? streamKey(media, source),
    isKeyProvisional: !keyOfSource(source) && streamKeys.get(media)?.source !== source,
    isDetached: !media.isConnected,
    isSigned: isSigned(source),
    status: statusOf(media, box),
  };
}
