import { every } from '@/lib/core/util/lifetime';
import { booleanOf, dig, labelOf, listOf, numberOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { PAUSED, PLAYING, readState, type StateReaders } from '@/lib/players/embed/state-readers';
import { embedsOf } from '../service';
import { soundCloud } from './service';

const MILLISECONDS = 1000;

const GETTERS: StateReaders = {
  getPosition: (value) => ({ time: numberOf(value, MILLISECONDS) }),
  getDuration: (value) => ({ duration: numberOf(value, MILLISECONDS) }),
  getVolume: (value) => ({ volume: numberOf(value, 100) }),
  isPaused: (value) => ({ paused: booleanOf(value) }),
};

const EVENTS: StateReaders = {
  play: () => PLAYING,
  pause: () => PAUSED,
  finish: () => PAUSED,
  seek: (value) => ({ time: numberOf(dig(value, 'currentPosition'), MILLISECONDS) }),
  playProgress: (value) => ({ time: numberOf(dig(value, 'currentPosition'), MILLISECONDS) }),
  error: () => ({ fault: { code: 'cannotPlay', detail: '' } }),
};

/** It never sends `removeEventListener`, which would remove the page's listeners too. */
export const soundCloudDriver: EmbedDriver = {
  ...embedsOf(soundCloud),
  attach({ player, post, whileOnlyRoute }) {
    const send = (method: string, value?: unknown): void => post(JSON.stringify({ method, value }));
    const ask = (getters: string[]): void => getters.forEach((getter) => void send(getter));
    const askForState = (): void => ask(Object.keys(GETTERS));
    const askForSound = (): void => ask(['getCurrentSound', 'getSounds', 'getCurrentSoundIndex']);
    let isReady = false;
    let titles: string[] = [];

    const onReady = (): void => {
      isReady = true;
      for (const event of Object.keys(EVENTS)) send('addEventListener', event);
      askForSound();
      askForState();
      const run = (method: string, value?: number): void => {
        send(method, value);
        askForState();
      };
      player.describe({ kind: 'audio' });
      player.answered({
        play: () => run('play'),
        pause: () => run('pause'),
        seek: (time) => run('seekTo', Math.round(time * MILLISECONDS)),
        setVolume: (volume) => run('setVolume', Math.round(volume * 100)),
        playItem(index) {
          run('skip', index);
          askForSound();
        },
      });
    };

    // There is no ping, so a getter stands in for one.
    whileOnlyRoute((signal) => every(500, () => (isReady ? askForState() : send('getDuration')), signal));

    return {
      receive({ method, value }) {
        if (method === 'ready' || (!isReady && method === 'getDuration')) onReady();
        if (method === 'play') askForSound();
        // `play` can be missed, yet progress also comes from a seek while paused.
        if (method === 'playProgress' && player.state.paused) send('isPaused');
        if (method === 'getSounds') titles = listOf(value).map((audio) => labelOf(dig(audio, 'title')));
        if (method === 'getCurrentSoundIndex') player.showPlaylist(titles, value);
        if (method === 'getCurrentSound' && numberOf(dig(value, 'id'))) {
          player.describe({ title: labelOf(dig(value, 'title')), mediaKey: `soundcloud:${dig(value, 'id')}` });
        }
        player.update({ ...readState(EVENTS, method, value), ...readState(GETTERS, method, value) });
      },
    };
  },
};
