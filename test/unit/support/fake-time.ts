import { afterEach, beforeEach, vi } from 'vitest';

/** Advances the fake timers. */
export const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000);

export function useFakeTime() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}
