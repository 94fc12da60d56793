import { every } from '@/lib/core/util/lifetime';
import { booleanOf, dig, labelOf, numberOf, stringOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { PAUSED, PLAYING, readState, type StateReaders } from '@/lib/players/embed/state-readers';
import { embedsOf } from '../service';
import { captionDrawing, collectActiveCues } from './active-cues';
import { vimeo } from './service';

const GETTERS: StateReaders = {
  getCurrentTime: (value) => ({ time: numberOf(value) }),
  getPaused: (value) => ({ paused: booleanOf(value) }),
  getDuration: (value) => ({ duration: numberOf(value) }),
  getVolume: (value) => ({ volume: numberOf(value) }),
  getMuted: (value) => ({ muted: booleanOf(value) }),
  getPlaybackRate: (value) => ({ rate: numberOf(value) }),
  getLoop: (value) => ({ loop: booleanOf(value) }),
};

const position = (data: unknown): ReturnType<StateReaders[string]> => ({
  time: numberOf(dig(data, 'seconds')),
  duration: numberOf(dig(data, 'duration')),
});

const EVENTS: StateReaders = {
  play: () => PLAYING,
  pause: (data) => ({ ...PAUSED, ...position(data) }),
  ended: () => PAUSED,
  timeupdate: position,
  seeked: position,
  bufferstart: () => ({ buffering: true }),
  bufferend: () => ({ buffering: false }),
  volumechange: (data) => ({ volume: numberOf(dig(data, 'volume')), muted: booleanOf(dig(data, 'muted')) }),
  playbackratechange: (data) => ({ rate: numberOf(dig(data, 'playbackRate')) }),
};

const FAULTS = new Map([
  ['PrivacyError', 'private'],
  ['PasswordError', 'password'],
  ['NotFoundError', 'unavailable'],
]);

/** It never sends `removeEventListener`, which would remove the page's listeners too. */
export const vimeoDriver: EmbedDriver = {
  ...embedsOf(vimeo),
  attach({ player, url, post, whileOnlyRoute }) {
    const send = (method: string, value?: unknown): void => post(value === undefined ? { method } : { method, value });
    const askForState = (): void => Object.keys(GETTERS).forEach((getter) => void send(getter));
    const set = (method: string) => (value: unknown) => {
      send(method, value);
      askForState();
    };
    const onCues = collectActiveCues(player);
    const drawing = captionDrawing((track) => send('enableTextTrack', track));
    let isReady = false;

    const onVideo = (id: unknown): void => {
      if (!/^\d+$/.test(String(id))) return;
      player.describe({ mediaKey: `vimeo:${id}` });
      player.setEmbedUrls([new URL(`/video/${id}${url.search}`, url).href]);
    };
    const onReady = (): void => {
      isReady = true;
      for (const event of [...Object.keys(EVENTS), 'loaded', 'cuechange', 'error']) send('addEventListener', event);
      send('getVideoTitle');
      askForState();
      player.update({ rates: [0.5, 0.75, 1, 1.25, 1.5, 1.75, 2] });
      player.answered({
        play: () => send('play'),
        pause: () => send('pause'),
        seek: set('setCurrentTime'),
        setVolume: set('setVolume'),
        setMuted: set('setMuted'),
        setRate: set('setPlaybackRate'),
        setLoop: set('setLoop'),
        hideCaptions: drawing.hide,
      });
    };
    const onError = (data: unknown): void => {
      const [method, code] = [dig(data, 'method'), FAULTS.get(stringOf(dig(data, 'name')))];
      // The owner can switch speeds off. An error of any other method is about a call, perhaps the page's.
      if (method === 'setPlaybackRate' && dig(data, 'name') !== 'RangeError') player.offer({ setRate: undefined });
      if (!code && method && method !== 'ready') return;
      player.update({ fault: { code: code ?? 'playerError', detail: labelOf(dig(data, 'message')) } });
    };

    onVideo(url.pathname.match(/^\/video\/(\d+)/)?.[1]);
    // The page's client may end a subscription that we share, so the state is also asked for.
    whileOnlyRoute((signal) => every(1000, () => (isReady ? askForState() : send('ping')), signal));
    player.whileWatched((signal) => every(500, () => isReady || send('ping'), signal));

    return {
      loaded: () => isReady && onReady(),
      receive({ event, data, method, value }) {
        if (event === 'ready' || (method === 'ping' && !isReady)) onReady();
        if (event === 'error') onError(data);
        if (event === 'cuechange') for (const take of [onCues, drawing.noteTrack]) take(data);
        if (event === 'loaded') {
          onVideo(dig(data, 'id'));
          send('getVideoTitle');
        }
        if (method === 'getVideoTitle') player.describe({ title: labelOf(value) });
        player.update({ ...readState(EVENTS, event, data), ...readState(GETTERS, method, value) });
      },
    };
  },
};
