import { Failure } from '@/lib/core/util/failure';
import { every, onAbort } from '@/lib/core/util/lifetime';
import { dig, fieldsOf, labelOf } from '@/lib/core/util/untrusted';
import type { ElementDriver } from '@/lib/players/driver';
import { fullScreenOf, pictureInPictureOf } from '@/lib/players/element/display';
import { MEDIA_EVENTS, readElement } from '@/lib/players/element/element-state';
import { isTiny } from '@/lib/players/element/status';
import { loadMainWorldScript, queryMainWorld } from '@/lib/players/main-world/client';
import type { StateUpdate } from '@/lib/players/state';
import type { Commands } from '@/lib/protocol/player';
import { applyInfo, type CallApi, commandsOf } from './api';
import { CaptionLister } from './caption-lister';
import { isVideoId, isYouTubeHost, videoIdOf } from './urls';

const PLAYER = '.html5-video-player';

export function isInYouTubePlayer(element: Element): boolean {
  return isYouTubeHost(location.hostname) && element.closest(PLAYER) !== null;
}

/**
 * The element's clock is exact and prompt, except in a live stream, where it is on another time line.
 * Its volume is not the user's, as YouTube evens out loudness.
 */
function readVideo(video: HTMLVideoElement | null, isLive: boolean): StateUpdate {
  if (!video || video.readyState === video.HAVE_NOTHING) return {};
  const { time, paused, buffering, loop } = readElement(video);
  return { paused, buffering, loop, ...(!isLive && { time }) };
}

function mayAutoplay(): boolean {
  const policy = (navigator as { getAutoplayPolicy?(type: string): string }).getAutoplayPolicy?.('mediaelement');
  return policy ? policy === 'allowed' : navigator.userActivation.hasBeenActive;
}

/** Drives embeds and the watch page through the player's own methods, which need no `enablejsapi`. */
export const youTubeElementDriver: ElementDriver = {
  selector: PLAYER,
  accepts: () => isYouTubeHost(location.hostname),
  attach(player) {
    const { element, signal } = player;
    const captions = new CaptionLister(player);
    const idInUrl = videoIdOf(new URL(location.href));

    const call: CallApi = (method, ...values) => {
      queryMainWorld(element, 'callMethod', method, ...values);
      refresh();
    };

    const commandsFor = (video: HTMLVideoElement | null): Commands => ({
      ...commandsOf(player, call),
      async play() {
        call('playVideo');
        if (!(await player.startsWithin(2000)) && !mayAutoplay()) throw new Failure('autoplayBlocked');
      },
      // The API's own loop is for playlists. This is what YouTube's menu does.
      setLoop(loop) {
        if (video) video.loop = loop;
        refresh();
      },
      fullScreen: fullScreenOf(element),
      pictureInPicture: pictureInPictureOf(video),
    });

    const refresh = (): void => {
      const info = fieldsOf(queryMainWorld(element, 'youTubeInfo'));
      const video = element.querySelector('video');
      const hasApi = typeof info.playerState === 'number';
      const videoId = [dig(info.videoData, 'video_id'), idInUrl].find(isVideoId);
      const ad = element.classList.contains('ad-showing');
      applyInfo(player, info, call, { ...readVideo(video, player.state.isLive), ad });
      player.describe({ status: window === top && isTiny(element) ? 'minor' : hasApi ? 'main' : 'waiting' });
      player.note('player API', hasApi ? 'answered' : 'no answer');
      if (hasApi) player.offer(commandsFor(video));
      if (hasApi && videoId) captions.show(videoId);
    };

    player.describe({
      service: 'YouTube',
      status: 'waiting',
      nearbyTitle: labelOf(document.title.replace(/( - )?YouTube$/, '')),
      mediaKey: `youtube:${idInUrl ?? ''}`,
    });
    player.readAgain = refresh;
    player.tracks.set([], { looking: true });
    // The video element may be replaced, so its events are captured above it.
    for (const type of MEDIA_EVENTS) element.addEventListener(type, refresh, { signal, capture: true });
    const classes = new MutationObserver(refresh);
    classes.observe(element, { attributeFilter: ['class'] });
    onAbort(signal, () => classes.disconnect());
    // A player that has not started fires no media events.
    player.whileWatched((watching) => every(500, refresh, watching));
    void loadMainWorldScript().then(refresh);
    return { refresh };
  },
};
