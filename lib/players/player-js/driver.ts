import { every } from '@/lib/core/util/lifetime';
import { dig, listOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver } from '@/lib/players/driver';
import { readState } from '@/lib/players/embed/state-readers';
import { BASE_METHODS, type CallMethod, commandsFor, EVENTS, GETTERS } from './vocabulary';

const ENVELOPE = { context: 'player.js', version: '0.0.11' };
/** Without a listener id of its own, Sidecue's events would run the page's callbacks too. */
const LISTENER_ID = 'sidecue';
const MAX_QUEUE_LENGTH = 50;
const POLL_INTERVAL_MS = 1000;

/** The probe has no listener id on purpose: with an id, the page's own `ready` callback might never run. */
export const PLAYER_JS_PROBE = JSON.stringify({ ...ENVELOPE, method: 'addEventListener', value: 'ready' });

export const playerJsDriver: EmbedDriver = {
  service: 'Player.js',
  matchesMessage: (message) => message.context === ENVELOPE.context && typeof message.event === 'string',
  attach({ player, post, whileOnlyRoute }) {
    let methods: readonly unknown[] = BASE_METHODS;
    /** Holds commands until the receiver is ready. */
    let queue: (() => void)[] | undefined = [];
    let hasProbed = false;

    const send = (method: string, value?: unknown, listener?: string): void =>
      post(JSON.stringify({ ...ENVELOPE, method, value, listener }));

    // The protocol has no events for volume or seeking, and setters get no reply.
    const requestState = (): void => {
      for (const getter of Object.keys(GETTERS)) if (methods.includes(getter)) send(getter, undefined, LISTENER_ID);
    };

    const call: CallMethod = (method, value, expected) => {
      if (queue) {
        queue = [...queue, () => call(method, value, expected)].slice(-MAX_QUEUE_LENGTH);
      } else if (methods.includes(method)) {
        send(method, value);
        requestState();
        if (expected && !methods.includes(expected.getter)) player.update(expected.update);
      }
    };

    const onReady = (declared: unknown): void => {
      const queued = queue ?? [];
      queue = undefined;
      methods = listOf(dig(declared, 'methods'));
      const events = listOf(dig(declared, 'events'));
      for (const event of Object.keys(EVENTS)) if (events.includes(event)) send('addEventListener', event, LISTENER_ID);
      player.answered(commandsFor(methods, call));
      for (const run of queued) run();
      requestState();
    };

    player.offer(commandsFor(methods, call));
    whileOnlyRoute((signal) => {
      const poll = (): void => {
        if (queue) post(PLAYER_JS_PROBE);
        else requestState();
      };
      poll();
      every(POLL_INTERVAL_MS, poll, signal);
    });

    return {
      receive({ context, event, value, listener }) {
        if (context !== ENVELOPE.context) return;
        if (event === 'ready') onReady(value);
        else if (listener !== LISTENER_ID) {
          // This message is for the page's own client, so the receiver may have been ready before Sidecue attached.
          if (queue && !hasProbed) post(PLAYER_JS_PROBE);
          hasProbed = true;
        } else player.update({ ...readState(GETTERS, event, value), ...readState(EVENTS, event, value) });
      },
    };
  },
};
