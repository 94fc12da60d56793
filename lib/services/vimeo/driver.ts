import { every } from '@/lib/core/util/lifetime';
import { booleanOf, dig, labelOf, numberOf, stringOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { PAUSED, PLAYING, readState, type StateReaders } from '@/lib/players/embed/state-readers';
import type { StateUpdate } from '@/lib/players/state';
import { matchingEmbedsOf } from '../service';
import { captionVisibility, collectActiveCues } from './active-cues';
import { vimeo } from './service';

const POLL_INTERVAL_MS = 1000;
const PING_INTERVAL_MS = 500;

const GETTERS: StateReaders = {
  getCurrentTime: (value) => ({ time: numberOf(value) }),
  getPaused: (value) => ({ paused: booleanOf(value) }),
  getDuration: (value) => ({ duration: numberOf(value) }),
  getVolume: (value) => ({ volume: numberOf(value) }),
  getMuted: (value) => ({ muted: booleanOf(value) }),
  getPlaybackRate: (value) => ({ rate: numberOf(value) }),
  getLoop: (value) => ({ loop: booleanOf(value) }),
};

const readPosition = (data: unknown): StateUpdate => ({
  time: numberOf(dig(data, 'seconds')),
  duration: numberOf(dig(data, 'duration')),
});

const EVENTS: StateReaders = {
  play: () => PLAYING,
  pause: (data) => ({ ...PAUSED, ...readPosition(data) }),
  ended: () => PAUSED,
  timeupdate: readPosition,
  seeked: readPosition,
  bufferstart: () => ({ buffering: true }),
  bufferend: () => ({ buffering: false }),
  volumechange: (data) => ({ volume: numberOf(dig(data, 'volume')), muted: booleanOf(dig(data, 'muted')) }),
  playbackratechange: (data) => ({ rate: numberOf(dig(data, 'playbackRate')) }),
};

const FAULT_BY_ERROR_NAME = new Map([
  ['PrivacyError', 'private'],
  ['PasswordError', 'password'],
  ['NotFoundError', 'unavailable'],
]);

/** The driver never sends `removeEventListener`, which would remove the page's listeners too. */
export const vimeoDriver: EmbedDriver = {
  ...matchingEmbedsOf(vimeo),
  attach({ player, url, post, whileOnlyRoute }) {
    const send = (method: string, value?: unknown): void => post(value === undefined ? { method } : { method, value });
    const requestState = (): void => {
      for (const getter of Object.keys(GETTERS)) send(getter);
    };
    const commandFor = (method: string) => (value: unknown) => {
      send(method, value);
      requestState();
    };
    const collectCues = collectActiveCues(player);
    const visibility = captionVisibility((track) => send('enableTextTrack', track));
    let isReady = false;

    const setVideoId = (id: unknown): void => {
      if (!/^\d+$/.test(String(id))) return;
      player.describe({ mediaKey: `vimeo:${id}` });
      player.setEmbedUrls([new URL(`/video/${id}${url.search}`, url).href]);
    };
    const onReady = (): void => {
      isReady = true;
      for (const event of [...Object.keys(EVENTS), 'loaded', 'cuechange', 'error']) send('addEventListener', event);
      send('getVideoTitle');
      requestState();
      player.update({ rates: [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2] });
      player.answered({
        play: () => send('play'),
        pause: () => send('pause'),
        seek: commandFor('setCurrentTime'),
        setVolume: commandFor('setVolume'),
        setMuted: commandFor('setMuted'),
        setRate: commandFor('setPlaybackRate'),
        setLoop: commandFor('setLoop'),
        hideCaptions: visibility.hide,
      });
    };
    const onError = (data: unknown): void => {
      const method = dig(data, 'method');
      const code = FAULT_BY_ERROR_NAME.get(stringOf(dig(data, 'name')));
      // The video's owner can switch speed control off.
      if (method === 'setPlaybackRate' && dig(data, 'name') !== 'RangeError') player.offer({ setRate: undefined });
      // Any other error that names a method is about one call, perhaps the page's, and not about the video.
      if (!code && method && method !== 'ready') return;
      player.update({ fault: { code: code ?? 'playerError', detail: labelOf(dig(data, 'message')) } });
    };

    setVideoId(url.pathname.match(/^\/video\/(\d+)/)?.[1]);
    // The page's client may end a subscription that it shares with Sidecue, so the state is polled too.
    const poll = (): void => {
      if (isReady) requestState();
      else send('ping');
    };
    const pingUntilReady = (): void => {
      if (!isReady) send('ping');
    };
    whileOnlyRoute((signal) => every(POLL_INTERVAL_MS, poll, signal));
    player.whileWatched((signal) => every(PING_INTERVAL_MS, pingUntilReady, signal));

    return {
      loaded() {
        if (isReady) onReady();
      },
      receive({ event, data, method, value }) {
        if (event === 'ready' || (method === 'ping' && !isReady)) onReady();
        if (event === 'error') onError(data);
        if (event === 'cuechange') {
          collectCues(data);
          visibility.noteTrack(data);
        }
        if (event === 'loaded') {
          setVideoId(dig(data, 'id'));
          send('getVideoTitle');
        }
        if (method === 'getVideoTitle') player.describe({ title: labelOf(value) });
        player.update({ ...readState(EVENTS, event, data), ...readState(GETTERS, method, value) });
      },
    };
  },
};
