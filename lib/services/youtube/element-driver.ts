import { Failure } from '@/lib/core/util/failure';
import { every, onAbort } from '@/lib/core/util/lifetime';
import { dig, fieldsOf, labelOf } from '@/lib/core/util/untrusted';
import type { ElementDriver } from '@/lib/players/driver';
import { fullScreenOf, pictureInPictureOf } from '@/lib/players/element/display';
import { MEDIA_EVENTS, readElement } from '@/lib/players/element/element-state';
import { isTiny } from '@/lib/players/element/status';
import { loadMainWorldScript, queryMainWorld } from '@/lib/players/main-world/client';
import type { StateUpdate } from '@/lib/players/state';
import type { Commands, Identity } from '@/lib/protocol/player';
import { applyInfo, type CallApi, commandsOf } from './api';
import { CaptionLister } from './caption-lister';
import { isVideoId, isYouTubeHost, videoIdOf } from './urls';

const PLAYER_SELECTOR = '.html5-video-player';
/** The player that previews a thumbnail under the pointer. */
const PREVIEW_PLAYER_ID = 'inline-preview-player';
const START_TIMEOUT_MS = 2000;
const POLL_INTERVAL_MS = 500;

export function isInYouTubePlayer(element: Element): boolean {
  return isYouTubeHost(location.hostname) && element.closest(PLAYER_SELECTOR) !== null;
}

/**
 * The `<video>` element's time is exact and prompt, except in a live stream, where it is on another timeline. The
 * element's volume is left out: YouTube normalises loudness, so that volume is not the user's.
 */
function readVideo(video: HTMLVideoElement | null, isLive: boolean): StateUpdate {
  if (!video || video.readyState === video.HAVE_NOTHING) return {};
  const { time, paused, buffering, loop } = readElement(video);
  return { paused, buffering, loop, ...(!isLive && { time }) };
}

function isEmbed(): boolean {
  return /^\/embed(\/|$)/.test(location.pathname);
}

function isHidden(element: Element): boolean {
  return window === top && isTiny(element);
}

/** The site keeps an empty, hidden player ready on pages that do not use it, such as those of Shorts. */
function isSpare(element: Element): boolean {
  return isHidden(element) && !element.querySelector('video')?.currentSrc;
}

function statusOfPlayer(element: Element, hasApi: boolean, isPreview: boolean): Identity['status'] {
  if (isPreview || isHidden(element)) return 'minor';
  return hasApi ? 'main' : 'waiting';
}

function mayAutoplay(): boolean {
  const policy = (navigator as { getAutoplayPolicy?(type: string): string }).getAutoplayPolicy?.('mediaelement');
  return policy ? policy === 'allowed' : navigator.userActivation.hasBeenActive;
}

/** Drives embeds and the watch page through the player's own methods, which need no `enablejsapi`. */
export const youTubeElementDriver: ElementDriver = {
  selector: PLAYER_SELECTOR,
  accepts: (element) => isYouTubeHost(location.hostname) && element.id !== PREVIEW_PLAYER_ID && !isSpare(element),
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
        if (!(await player.startsWithin(START_TIMEOUT_MS)) && !mayAutoplay()) throw new Failure('autoplayBlocked');
      },
      // The API's own loop is for playlists. YouTube's menu also sets `loop` on the element.
      setLoop(loop) {
        if (video) video.loop = loop;
        refresh();
      },
      // An embed's controls lie outside its player element, and its document holds nothing else.
      fullScreen: fullScreenOf(isEmbed() ? document.documentElement : element),
      pictureInPicture: pictureInPictureOf(video),
    });

    const refresh = (): void => {
      const info = fieldsOf(queryMainWorld(element, 'youTubeInfo'));
      const video = element.querySelector('video');
      const hasApi = typeof info.playerState === 'number';
      const videoId = [dig(info.videoData, 'video_id'), idInUrl].find(isVideoId);
      const ad = element.classList.contains('ad-showing');
      // The site can also turn an ordinary player into a preview, and back.
      const isPreview = !isEmbed() && info.inline === true;
      applyInfo(player, info, call, { ...readVideo(video, player.state.isLive), ad });
      player.describe({ status: statusOfPlayer(element, hasApi, isPreview) });
      player.note('player API', hasApi ? 'answered' : 'no answer');
      if (hasApi) player.offer(commandsFor(video));
      if (isPreview) captions.clear();
      else if (hasApi && videoId) captions.show(videoId);
    };

    player.describe({
      service: 'YouTube',
      status: 'waiting',
      nearbyTitle: labelOf(document.title.replace(/( - )?YouTube$/, '')),
      mediaKey: `youtube:${idInUrl ?? ''}`,
    });
    player.refreshState = refresh;
    player.tracks.set([], { looking: true });
    // The `<video>` element may be replaced, so its events are captured on the player's container.
    for (const type of MEDIA_EVENTS) element.addEventListener(type, refresh, { signal, capture: true });
    const classObserver = new MutationObserver(refresh);
    classObserver.observe(element, { attributeFilter: ['class'] });
    onAbort(signal, () => classObserver.disconnect());
    // A player that has not started fires no media events.
    player.whileWatched((watching) => every(POLL_INTERVAL_MS, refresh, watching));
    void loadMainWorldScript().then(refresh);
    return { refresh };
  },
};
