import type { FoundTrack } from '@/lib/core/tracks/track';
import { every } from '@/lib/core/util/lifetime';
import { dig, fieldsOf, labelOf, listOf, numberOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { hasApiSwitch } from '@/lib/players/embed/api-switch';
import { readState, type StateReaders } from '@/lib/players/embed/state-readers';
import type { Commands } from '@/lib/protocol/player';
import { matchingEmbedsOf } from '../service';
import { trackAt } from '../track-helpers';
import { peerTube } from './service';

/** Far above the ids of the page's client, which start below a million. */
const FIRST_ID = 900_000_000;
const MAX_QUEUE_LENGTH = 20;
const POLL_INTERVAL_MS = 500;

/**
 * The handshake that @peertube/embed-api sends. Older frames expect "ping", but take this message as the response to
 * their own ping.
 */
const HANDSHAKE = JSON.stringify({ method: 'peertube::__ready', params: { type: 'publish-request', publish: [] } });

const READERS: StateReaders = {
  getPlaybackRate: (result) => ({ rate: numberOf(result) }),
  getVolume: (result) => ({ volume: numberOf(result) }),
  getCurrentTime: (result) => ({ time: numberOf(result) }),
  getResolutions(result) {
    const resolutions = listOf(result).slice(0, 30).map(fieldsOf);
    const options = resolutions.map(({ id, label }) => ({ id: String(numberOf(id)), label: labelOf(label) }));
    return resolutions.length > 1
      ? { quality: { current: String(numberOf(resolutions.find(({ active }) => active)?.id)), options } }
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

/** The last digit of a call's id is its getter's index plus one, or 0. So no table of pending calls is needed. */
const GETTERS = ['isReady', 'getPlaybackRate', 'getVolume', 'getCurrentTime', 'getResolutions', 'getCaptions'];

/** The player's own list is the only one that a protected video gives out. A track's id there is its language. */
function tracksOf(captions: unknown, embed: URL): FoundTrack[] {
  return listOf(captions).flatMap((entry) => {
    const { id, src, label } = fieldsOf(entry);
    return trackAt(src, embed, { language: id, label });
  });
}

export const peerTubeDriver: EmbedDriver = {
  ...matchingEmbedsOf(peerTube),
  attach(embed) {
    if (!hasApiSwitch(embed, 'api')) return undefined;
    const { player, post, whileOnlyRoute } = embed;
    let callCount = 0;
    let isReady = false;
    const call = (method: string, params?: unknown): void => {
      callCount++;
      const id = FIRST_ID + callCount * 10 + GETTERS.indexOf(method) + 1;
      post(JSON.stringify({ id, method: `peertube::${method}`, params }));
    };
    const requestState = (): void => {
      for (const getter of GETTERS.slice(1)) call(getter);
    };
    /** Commands that wait for the handshake. */
    let queue: (() => void)[] = [];
    // The frame answers only one handshake, so that is left for the page's client until the user gives a command.
    const sendHandshake = (): void => {
      post(HANDSHAKE);
      call('isReady');
    };
    const commandFor = (method: string) => (value: unknown) => {
      if (isReady) {
        call(method, value);
        requestState();
        return;
      }
      queue = [...queue, () => commandFor(method)(value)].slice(-MAX_QUEUE_LENGTH);
      sendHandshake();
    };
    const commands: Commands = {
      play: commandFor('play'),
      pause: commandFor('pause'),
      seek: commandFor('seek'),
      setVolume: commandFor('setVolume'),
      setRate: commandFor('setPlaybackRate'),
      setQuality: (quality) => commandFor('setResolution')(Number(quality)),
    };

    const poll = (): void => {
      if (isReady) call('getPlaybackRate');
      else if (queue.length > 0) sendHandshake();
    };

    whileOnlyRoute((signal) => {
      player.offer(commands);
      every(POLL_INTERVAL_MS, poll, signal);
    });

    return {
      loaded() {
        isReady = false;
      },
      receive(message) {
        const id = numberOf(message.id) ?? 0;
        const name = id > FIRST_ID ? GETTERS[(id % 10) - 1] : message.method;
        player.update(readState(READERS, name, message.result ?? message.params));
        if (name === 'getCaptions') player.tracks.set(tracksOf(message.result, embed.url));
        const provesReady =
          name === 'peertube::playbackStatusUpdate' || (name === 'isReady' && dig(message, 'result') === true);
        if (isReady || !provesReady) return;
        isReady = true;
        requestState();
        player.answered(commands);
        for (const run of queue.splice(0)) run();
      },
    };
  },
};
