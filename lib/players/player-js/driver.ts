import { every } from '@/lib/core/util/lifetime';
import { dig, listOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { readState } from '@/lib/players/embed/state-readers';
import { BASE_METHODS, commandsFor, EVENTS, GETTERS } from './vocabulary';

const ENVELOPE = { context: 'player.js', version: '0.0.11' };
/** Without an id of our own, the page's callbacks would run for our events too. */
const LISTENER = 'sidecue';
const MAX_QUEUE_LENGTH = 50;

/** It has no listener id on purpose: with one, the page's own `ready` callback might never run. */
export const PLAYER_JS_PROBE = JSON.stringify({ ...ENVELOPE, method: 'addEventListener', value: 'ready' });

export const playerJsDriver: EmbedDriver = {
  service: 'Player.js',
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
      for (const getter of Object.keys(GETTERS)) if (methods.includes(getter)) send(getter, undefined, LISTENER);
    };

    const call: Parameters<typeof commandsFor>[1] = (method, value, effect) => {
      if (queue) {
        queue = [...queue, () => call(method, value, effect)].slice(-MAX_QUEUE_LENGTH);
      } else if (methods.includes(method)) {
        send(method, value);
        askForState();
        if (effect && !methods.includes(effect.getter)) player.update(effect.reading);
      }
    };

    const onReady = (declared: unknown): void => {
      const waiting = queue ?? [];
      queue = undefined;
      methods = listOf(dig(declared, 'methods'));
      const events = listOf(dig(declared, 'events'));
      for (const event of Object.keys(EVENTS)) if (events.includes(event)) send('addEventListener', event, LISTENER);
      player.answered(commandsFor(methods, call));
      for (const run of waiting) run();
      askForState();
    };

    player.offer(commandsFor(methods, call));
    whileOnlyRoute((signal) => {
      const ask = (): void => (queue ? post(PLAYER_JS_PROBE) : askForState());
      ask();
      every(1000, ask, signal);
    });

    return {
      receive({ context, event, value, listener }) {
        if (context !== ENVELOPE.context) return;
        if (event === 'ready') onReady(value);
        else if (listener !== LISTENER) {
          // Traffic with the page's client: the receiver was ready before we came.
          if (queue && !hasAskedForReady) post(PLAYER_JS_PROBE);
          hasAskedForReady = true;
        } else player.update({ ...readState(GETTERS, event, value), ...readState(EVENTS, event, value) });
      },
    };
  },
};
