import { every } from '@/lib/core/util/lifetime';
import { dig, fieldsOf, labelOf, listOf, numberOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { hasApiSwitch } from '@/lib/players/embed/api-switch';
import { readState, type StateReaders } from '@/lib/players/embed/state-readers';
import type { Commands } from '@/lib/protocol/player';
import { embedsOf } from '../service';
import { peerTube } from './service';

/** Far above the ids of the page's client, which start below a million. */
const FIRST_ID = 900_000_000;
const MAX_QUEUE_LENGTH = 20;

/** As @peertube/embed-api sends it. Older frames expect "ping", and take this for the answer to their own. */
const HANDSHAKE = JSON.stringify({ method: 'peertube::__ready', params: { type: 'publish-request', publish: [] } });

const READERS: StateReaders = {
  getPlaybackRate: (result) => ({ rate: numberOf(result) }),
  getVolume: (result) => ({ volume: numberOf(result) }),
  getCurrentTime: (result) => ({ time: numberOf(result) }),
  getResolutions(result) {
    const all = listOf(result).slice(0, 30).map(fieldsOf);
    const options = all.map(({ id, label }) => ({ id: String(numberOf(id)), label: labelOf(label) }));
    return all.length > 1
      ? { quality: { current: String(numberOf(all.find(({ active }) => active)?.id)), options } }
      : {};
  },
  'peertube::playbackStatusUpdate'(status) {
    const { position, duration, volume, playbackState } = fieldsOf(status);
    return {
      time: numberOf(position),
      duration: numberOf(typeof duration === 'string' ? Number(duration) : duration),
      volume: numberOf(volume),
      paused: typeof playbackState === 'string' ? playbackState !== 'playing' : undefined,
    };
  },
};

/** A call's id tells what it was, so no table of open calls can grow. */
const GETTERS = ['isReady', 'getPlaybackRate', 'getVolume', 'getCurrentTime', 'getResolutions'];

export const peerTubeDriver: EmbedDriver = {
  ...embedsOf(peerTube),
  attach(embed) {
    if (!hasApiSwitch(embed, 'api')) return undefined;
    const { player, post, whileOnlyRoute } = embed;
    let calls = 0;
    let isReady = false;
    const call = (method: string, params?: unknown): void => {
      const id = FIRST_ID + ++calls * 10 + GETTERS.indexOf(method) + 1;
      post(JSON.stringify({ id, method: `peertube::${method}`, params }));
    };
    const askForState = (): void => GETTERS.slice(1).forEach((getter) => void call(getter));
    /** Commands that wait for the handshake. */
    let queue: (() => void)[] = [];
    // The frame answers one handshake only, so it is left to a client of the page until the user needs it.
    const greet = (): void => {
      post(HANDSHAKE);
      call('isReady');
    };
    const set = (method: string) => (value: unknown) => {
      if (isReady) {
        call(method, value);
        askForState();
        return;
      }
      queue = [...queue, () => set(method)(value)].slice(-MAX_QUEUE_LENGTH);
      greet();
    };
    const commands: Commands = {
      play: set('play'),
      pause: set('pause'),
      seek: set('seek'),
      setVolume: set('setVolume'),
      setRate: set('setPlaybackRate'),
      setQuality: (quality) => set('setResolution')(Number(quality)),
    };

    whileOnlyRoute((signal) => {
      player.offer(commands);
      every(500, () => (isReady ? call('getPlaybackRate') : queue.length > 0 && greet()), signal);
    });

    return {
      loaded() {
        isReady = false;
      },
      receive(message) {
        const id = numberOf(message.id) ?? 0;
        const name = id > FIRST_ID ? GETTERS[(id % 10) - 1] : message.method;
        player.update(readState(READERS, name, message.result ?? message.params));
        const showsReady =
          name === 'peertube::playbackStatusUpdate' || (name === 'isReady' && dig(message, 'result') === true);
        if (isReady || !showsReady) return;
        isReady = true;
        askForState();
        player.answered(commands);
        for (const run of queue.splice(0)) run();
      },
    };
  },
};
