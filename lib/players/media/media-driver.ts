import { coalesced } from '@/lib/lifetime';
import { labelOf } from '@/lib/untrusted';
import type { Commands, Identity } from '../contract';
import type { ElementDriver } from '../driver';
import { keyOfPosition, keyOfSource } from '../media-key';
import { fileName, nearbyHeading, ownTitle } from '../titles';
import { isInYouTubePlayer } from '../youtube/inside';
import { MEDIA_EVENTS, playElement, readElement } from './element-state';
import { NativeTracks } from './native-tracks';
import { standingOf } from './standing';

/** Sites whose player breaks when `currentTime` is written. */
const UNSEEKABLE_HOSTS = /(^|\.)netflix\.com$/;

function sourceOf(media: HTMLMediaElement): string {
  return media.currentSrc || media.src || (media.querySelector('source')?.src ?? '');
}

function identify(media: HTMLMediaElement): Partial<Identity> {
  const source = sourceOf(media);
  const isAlone = document.querySelectorAll('video,audio').length <= 1;
  const pageTitle = isAlone ? labelOf(navigator.mediaSession?.metadata?.title || document.title) : '';
  // A stream has no address of its own, so its length tells one episode from the next.
  const length = Number.isFinite(media.duration) ? Math.round(media.duration / 5) : 0;
  return {
    kind: media.localName === 'audio' ? 'audio' : 'video',
    title: ownTitle(media),
    nearbyTitle: nearbyHeading(media) || pageTitle || fileName(source),
    mediaKey: keyOfSource(source) ?? `${keyOfPosition(media)}-${length}`,
    standing: standingOf(media),
  };
}

function commandsOf(media: HTMLMediaElement): Commands {
  const set =
    <Key extends 'currentTime' | 'volume' | 'muted' | 'playbackRate'>(key: Key) =>
    (value: HTMLMediaElement[Key]): void => {
      media[key] = value;
    };
  return {
    play: () => playElement(media),
    pause: () => media.pause(),
    seek: UNSEEKABLE_HOSTS.test(location.hostname) ? undefined : set('currentTime'),
    setVolume: set('volume'),
    setMuted: set('muted'),
    setRate: set('playbackRate'),
  };
}

export const mediaElement: ElementDriver = {
  selector: 'video,audio',
  accepts(element) {
    const media = element as HTMLMediaElement;
    return Boolean(sourceOf(media) || media.srcObject) && !isInYouTubePlayer(media);
  },
  attach(player) {
    const media = player.element as HTMLMediaElement;
    const { signal } = player;
    const tracks = new NativeTracks(media);
    const refresh = (): void => {
      player.describe(identify(media));
      player.update(readElement(media));
      player.tracks.set(tracks.list());
    };
    const refreshSoon = coalesced(1000, refresh, signal);
    const onEvent = ({ type }: Event): void => {
      if (type === 'emptied') tracks.forgetCues();
      if (type === 'timeupdate' || type === 'progress') {
        player.update(readElement(media));
        refreshSoon();
      } else refresh();
    };
    // Capturing also hears the errors of <source> children.
    for (const type of MEDIA_EVENTS) media.addEventListener(type, onEvent, { signal, capture: true });
    for (const type of ['addtrack', 'removetrack', 'change']) {
      media.textTracks.addEventListener(type, refreshSoon, { signal });
    }
    player.offer(commandsOf(media));
    refresh();
    return { refresh };
  },
};
