import { every } from '@/lib/core/util/lifetime';
import { booleanOf, dig, labelOf, listOf, numberOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { PAUSED, PLAYING, readState, type StateReaders } from '@/lib/players/embed/state-readers';
import { matchingEmbedsOf } from '../service';
import { soundCloud } from './service';

const MS_PER_SECOND = 1000;
const POLL_INTERVAL_MS = 500;

const GETTERS: StateReaders = {
  getPosition: (value) => ({ time: numberOf(value, MS_PER_SECOND) }),
  getDuration: (value) => ({ duration: numberOf(value, MS_PER_SECOND) }),
  getVolume: (value) => ({ volume: numberOf(value, 100) }),
  isPaused: (value) => ({ paused: booleanOf(value) }),
};

const EVENTS: StateReaders = {
  play: () => PLAYING,
  pause: () => PAUSED,
  finish: () => PAUSED,
  seek: (value) => ({ time: numberOf(dig(value, 'currentPosition'), MS_PER_SECOND) }),
  playProgress: (value) => ({ time: numberOf(dig(value, 'currentPosition'), MS_PER_SECOND) }),
  error: () => ({ fault: { code: 'cannotPlay', detail: '' } }),
};

/** The driver never sends `removeEventListener`, which would remove the page's listeners too. */
export const soundCloudDriver: EmbedDriver = {
  ...matchingEmbedsOf(soundCloud),
  attach({ player, post, whileOnlyRoute }) {
    const send = (method: string, value?: unknown): void => post(JSON.stringify({ method, value }));
    const callGetters = (getters: string[]): void => {
      for (const getter of getters) send(getter);
    };
    const requestState = (): void => callGetters(Object.keys(GETTERS));
    const requestPlaylist = (): void => callGetters(['getCurrentSound', 'getSounds', 'getCurrentSoundIndex']);
    let isReady = false;
    let titles: string[] = [];

    const onReady = (): void => {
      isReady = true;
      for (const event of Object.keys(EVENTS)) send('addEventListener', event);
      requestPlaylist();
      requestState();
      const run = (method: string, value?: number): void => {
        send(method, value);
        requestState();
      };
      player.describe({ kind: 'audio' });
      player.answered({
        play: () => run('play'),
        pause: () => run('pause'),
        seek: (time) => run('seekTo', Math.round(time * MS_PER_SECOND)),
        setVolume: (volume) => run('setVolume', Math.round(volume * 100)),
        playItem(index) {
          run('skip', index);
          requestPlaylist();
        },
      });
    };

    // The protocol has no ping, so a getter stands in for one.
    const poll = (): void => {
      if (isReady) requestState();
      else send('getDuration');
    };
    whileOnlyRoute((signal) => every(POLL_INTERVAL_MS, poll, signal));

    return {
      receive({ method, value }) {
        if (method === 'ready' || (!isReady && method === 'getDuration')) onReady();
        if (method === 'play') requestPlaylist();
        // The `play` event can be missed, but a seek while paused also reports progress, so the player has to be asked.
        if (method === 'playProgress' && player.state.paused) send('isPaused');
        if (method === 'getSounds') titles = listOf(value).map((item) => labelOf(dig(item, 'title')));
        if (method === 'getCurrentSoundIndex') player.showPlaylist(titles, value);
        if (method === 'getCurrentSound' && numberOf(dig(value, 'id'))) {
          player.describe({ title: labelOf(dig(value, 'title')), mediaKey: `soundcloud:${dig(value, 'id')}` });
        }
        player.update({ ...readState(EVENTS, method, value), ...readState(GETTERS, method, value) });
      },
    };
  },
};
