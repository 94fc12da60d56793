import type { StateUpdate } from '@/lib/players/state';

/** Maps the name of an event or a response to a function that turns its value into a state update. */
export type StateReaders = Readonly<Record<string, (value: unknown) => StateUpdate>>;

export function readState(readers: StateReaders, name: unknown, value: unknown): StateUpdate {
  return typeof name === 'string' && Object.hasOwn(readers, name) ? (readers[name]?.(value) ?? {}) : {};
}

export const PLAYING: StateUpdate = { paused: false, fault: null };
export const PAUSED: StateUpdate = { paused: true, buffering: false };
