import type { Reading } from '@/lib/players/state';

/** For each name of an event or a reply, what its value says about the player. */
export type Readers = Readonly<Record<string, (value: unknown) => Reading>>;

export function readWith(readers: Readers, name: unknown, value: unknown): Reading {
  return typeof name === 'string' && Object.hasOwn(readers, name) ? (readers[name]?.(value) ?? {}) : {};
}

export const PLAYING: Reading = { paused: false, fault: null };
export const PAUSED: Reading = { paused: true, buffering: false };
