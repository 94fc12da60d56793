import { every } from '@/lib/lifetime';
import { booleanOf, dig, type Fields, labelOf, listOf, numberOf } from '@/lib/untrusted';
import type { Commands } from '../contract';
import type { EmbedDriver } from '../driver';
import type { Reading } from '../state';

const ENVELOPE = { context: 'player.js', version: '0.0.11' };
/** Without an id of our own, the page's callbacks would run for our events too. */
const LISTENER = 'sidecue';
const LONGEST_QUEUE = 50;

/** It has no listener id on purpose: with one, the page's own `ready` callback might never run. */
export const PLAYER_JS_PROBE = JSON.stringify({ ...ENVELOPE, method: 'addEventListener', value: 'ready' });

const GETTERS: Record<string, (value: unknown) => Reading> = {
  getPaused: (value) => ({ paused: booleanOf(value) }),
  getCurrentTime: (value) => ({ time: numberOf(value) }),
  getDuration: (value) => ({ duration: numberOf(value) }),
  getVolume: (value) => ({ volume: numberOf(value, 100) }),
  getMuted: (value) => ({ muted: booleanOf(value) }),
};

const EVENTS: Record<string, (value: unknown) => Reading> = {
  play: () => ({ paused: false, fault: null }),
  pause: () => ({ paused: true }),
  ended: () => ({ paused: true }),
  timeupdate: (value) => ({ time: numberOf(dig(value, 'seconds')), duration: numberOf(dig(value, 'duration')) }),
  // Codes 2 and 3 are about a method that someone, perhaps the page, should not have called.
  error: (value) =>
    [2, 3].includes(dig(value, 'code') as number)
      ? {}
      : { fault: { code: 'playerError', detail: labelOf(dig(value, 'msg')) } },
};

const READERS = new Map(Object.entries({ ...GETTERS, ...EVENTS }));

/** What is taken for granted until `ready` tells. */
const BASE_METHODS = ['play', 'pause', 'setCurrentTime', 'setVolume', 'mute', 'unmute'];

const KNOWN_EMBEDS =
  /^((iframe|player)\.mediadelivery\.net\/(embed|play)|video\.bunnycdn\.com\/play|play\.gumlet\.io\/embed|streamable\.com\/e)\//;

export const playerJs: EmbedDriver = {
  service: 'Player.js',
  matchesAddress: ({ hostname, pathname }) => KNOWN_EMBEDS.test(hostname + pathname),
  matchesMessage: (message) => message.context === ENVELOPE.context && typeof message.event === 'string',
  attach({ player, post, whileOnlyRoute }) {
    let methods: readonly unknown[] = BASE_METHODS;
    /** Holds commands until the receiver is ready. */
    let queue: (() => void)[] | undefined = [];
    let hasAskedForReady = false;

    const send = (method: string, value?: unknown, listener?: string): void =>
      post(JSON.stringify({ ...ENVELOPE, method, value, listener }));

    // The protocol has no events for volume or seeking, and setters get no reply.
    const askForState = (): void => {
      if (queue) return;
      for (const getter of Object.keys(GETTERS)) if (methods.includes(getter)) send(getter, undefined, LISTENER);
    };

    const call = (method: string, value?: unknown): void => {
      if (queue) {
        queue = [...queue, () => call(method, value)].slice(-LONGEST_QUEUE);
      } else if (methods.includes(method)) {
        send(method, value);
        askForState();
      }
    };

    const offer = (): void => {
      const ifHas = <Command>(needed: string[], command: Command): Command | undefined =>
        needed.every((method) => methods.includes(method)) ? command : undefined;
      /** With no getter to confirm a command, its effect is taken for granted. */
      const assume = (getter: string, reading: Reading): void => {
        if (!queue && !methods.includes(getter)) player.update(reading);
      };
      const commands: Commands = {
        play: ifHas(['play'], () => call('play')),
        pause: ifHas(['pause'], () => call('pause')),
        seek: ifHas(['setCurrentTime'], (time: number) => {
          call('setCurrentTime', time);
          assume('getCurrentTime', { time });
        }),
        setVolume: ifHas(['setVolume'], (volume: number) => {
          call('setVolume', Math.round(volume * 100));
          assume('getVolume', { volume });
        }),
        setMuted: ifHas(['mute', 'unmute'], (muted: boolean) => {
          call(muted ? 'mute' : 'unmute');
          assume('getMuted', { muted });
        }),
      };
      player.offer(commands);
    };

    const onReady = (declared: unknown): void => {
      const waiting = queue ?? [];
      queue = undefined;
      methods = listOf(dig(declared, 'methods'));
      const events = listOf(dig(declared, 'events'));
      for (const event of Object.keys(EVENTS)) if (events.includes(event)) send('addEventListener', event, LISTENER);
      player.describe({ standing: 'main' });
      offer();
      for (const run of waiting) run();
      askForState();
    };

    const askForReady = (): void => {
      if (queue) post(PLAYER_JS_PROBE);
    };

    offer();
    whileOnlyRoute((signal) => {
      askForReady();
      askForState();
      every(1000, () => (queue ? askForReady() : askForState()), signal);
    });

    return {
      receive({ context, event, value, listener }: Fields) {
        if (context !== ENVELOPE.context) return;
        if (event === 'ready') return onReady(value);
        if (listener === LISTENER) return player.update(READERS.get(event as string)?.(value) ?? {});
        // Traffic with the page's client: the receiver was ready before we came.
        if (!hasAskedForReady) askForReady();
        hasAskedForReady = true;
      },
    };
  },
};
