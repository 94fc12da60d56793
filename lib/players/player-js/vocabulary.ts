/** The methods and events of Player.js, with the speed extensions of Gumlet and Bunny. */
import { booleanOf, dig, labelOf, numberOf } from '@/lib/core/util/untrusted';
import { PAUSED, PLAYING, type StateReaders } from '@/lib/players/embed/state-readers';
import type { StateUpdate } from '@/lib/players/state';
import type { Commands } from '@/lib/protocol/player';

/** The methods that a receiver is assumed to have until its `ready` event lists them. */
export const BASE_METHODS = ['play', 'pause', 'setCurrentTime', 'setVolume', 'mute', 'unmute'];

const readRate = (value: unknown): StateUpdate => ({
  rate: numberOf(dig(value, 'speed') ?? dig(value, 'playbackRate') ?? value),
});

export const GETTERS: StateReaders = {
  getPaused: (value) => ({ paused: booleanOf(value) }),
  getCurrentTime: (value) => ({ time: numberOf(value) }),
  getDuration: (value) => ({ duration: numberOf(value) }),
  getVolume: (value) => ({ volume: numberOf(value, 100) }),
  getMuted: (value) => ({ muted: booleanOf(value) }),
  getLoop: (value) => ({ loop: booleanOf(value) }),
  getPlaybackRate: readRate,
};

export const EVENTS: StateReaders = {
  play: () => PLAYING,
  pause: () => PAUSED,
  ended: () => PAUSED,
  timeupdate: (value) => ({ time: numberOf(dig(value, 'seconds')), duration: numberOf(dig(value, 'duration')) }),
  playbackRateChange: readRate,
  playbackratechange: readRate,
  error(value) {
    const code = dig(value, 'code');
    // Codes 2 and 3 are about a method that someone, perhaps the page, should not have called.
    if (code === 2 || code === 3) return {};
    return { fault: { code: code === 1 ? 'cannotPlay' : 'playerError', detail: labelOf(dig(value, 'msg')) } };
  },
};

/**
 * Calls a method of the receiver. `expected.update` is applied if the receiver lacks the getter that would confirm it.
 */
export type CallMethod = (method: string, value?: unknown, expected?: { getter: string; update: StateUpdate }) => void;

/** Returns the commands that a receiver's declared methods allow. The other commands are undefined. */
export function commandsFor(methods: readonly unknown[], call: CallMethod): Commands {
  const ifDeclared = <Command>(needed: string[], command: Command): Command | undefined =>
    needed.every((method) => methods.includes(method)) ? command : undefined;
  const setter = <Value>(property: string, field: keyof StateUpdate, toWire = (value: Value): unknown => value) =>
    ifDeclared([`set${property}`], (value: Value) =>
      call(`set${property}`, toWire(value), { getter: `get${property}`, update: { [field]: value } }),
    );
  return {
    play: ifDeclared(['play'], () => call('play')),
    pause: ifDeclared(['pause'], () => call('pause')),
    seek: setter('CurrentTime', 'time'),
    setVolume: setter<number>('Volume', 'volume', (volume) => Math.round(volume * 100)),
    setRate: setter('PlaybackRate', 'rate'),
    setLoop: setter('Loop', 'loop'),
    setMuted: ifDeclared(['mute', 'unmute'], (muted: boolean) =>
      call(muted ? 'mute' : 'unmute', undefined, { getter: 'getMuted', update: { muted } }),
    ),
  };
}
