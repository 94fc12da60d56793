import { Failure } from '@/lib/failure';
import { every, onAbort, pollFor } from '@/lib/lifetime';
import { askPage, loadPageScript } from '@/lib/page-script/client';
import { dig, fieldsOf, labelOf } from '@/lib/untrusted';
import type { ElementDriver } from '../driver';
import { MEDIA_EVENTS, readElement } from '../media/element-state';
import { isTiny } from '../media/standing';
import type { Player } from '../player';
import type { Reading } from '../state';
import { isVideoId, isYouTubeHost, videoIdOf } from './addresses';
import { commandsOf, describeVideo, readInfo } from './api';
import { CaptionLister } from './caption-lister';

const PLAYER = '.html5-video-player';

export function isInYouTubePlayer(element: Element): boolean {
  return isYouTubeHost(location.hostname) && element.closest(PLAYER) !== null;
}

/** The element's clock is exact and prompt. Its volume is not the user's, as YouTube evens out loudness. */
function readClock(video: HTMLVideoElement | null): Reading {
  if (!video || video.readyState === video.HAVE_NOTHING) return {};
  const { time, paused, buffering } = readElement(video);
  return { time, paused, buffering };
}

/** YouTube's `playVideo` does not tell when the browser refuses, so the effect is awaited. */
async function confirmStart(player: Player): Promise<void> {
  const video = player.element.querySelector('video');
  const policy = (navigator as { getAutoplayPolicy?(type: string): string }).getAutoplayPolicy?.('mediaelement');
  const hasStarted = await pollFor(() => (video && !video.paused) || !player.state.paused || undefined, 2000);
  const mayBeBlocked = policy ? policy !== 'allowed' : !navigator.userActivation.hasBeenActive;
  if (!hasStarted && mayBeBlocked && !player.state.fault) throw new Failure('autoplayBlocked');
}

/** Drives embeds and the watch page through the player's own methods, which need no `enablejsapi`. */
export const youTubeInside: ElementDriver = {
  selector: PLAYER,
  accepts: () => isYouTubeHost(location.hostname),
  attach(player) {
    const { element, signal } = player;
    const captions = new CaptionLister(player);
    const addressId = videoIdOf(new URL(location.href));

    const refresh = (): void => {
      const info = fieldsOf(askPage(element, 'youTubeInfo'));
      const hasApi = typeof info.playerState === 'number';
      const videoId = [dig(info.videoData, 'video_id'), addressId].find(isVideoId);
      describeVideo(player, info.videoData);
      player.describe({ standing: window === top && isTiny(element) ? 'minor' : hasApi ? 'main' : 'waiting' });
      player.update({
        ...readInfo(info, null),
        ...readClock(element.querySelector('video')),
        ad: element.classList.contains('ad-showing'),
      });
      if (hasApi && !player.can('play')) player.offer({ ...commands, play });
      if (hasApi && videoId) captions.show(videoId);
    };

    const commands = commandsOf((method, ...values) => {
      askPage(element, 'callMethod', method, ...values);
      refresh();
    });
    const play = (): Promise<void> => {
      commands.play?.(undefined);
      return confirmStart(player);
    };

    player.describe({
      service: 'YouTube',
      standing: 'waiting',
      nearbyTitle: labelOf(document.title.replace(/( - )?YouTube$/, '')),
      mediaKey: `youtube:${addressId ?? ''}`,
    });
    player.tracks.set([], { looking: true });
    // The video element may be replaced, so its events are captured above it.
    for (const type of MEDIA_EVENTS) element.addEventListener(type, refresh, { signal, capture: true });
    const classes = new MutationObserver(refresh);
    classes.observe(element, { attributeFilter: ['class'] });
    onAbort(signal, () => classes.disconnect());
    // A player that has not started fires no media events.
    player.whileWatched((watching) => every(500, refresh, watching));
    void loadPageScript().then(refresh);
    return { refresh };
  },
};
