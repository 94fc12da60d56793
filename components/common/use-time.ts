import { useLayoutEffect, useReducer } from 'preact/hooks';
import { type Clock, timeAt } from '@/lib/core/timeline/clock';

const MAX_DELAY_MS = 60_000;

/** The player's position in seconds. The component renders again when playback reaches `nextBoundary`, not before. */
export function useTime(clock: Clock, nextBoundary: (time: number) => number): number {
  const [, tick] = useReducer<number, void>((ticks) => ticks + 1, 0);
  const time = timeAt(clock, Date.now());
  useLayoutEffect(() => {
    if (!clock.playing) return undefined;
    const delayMs = ((nextBoundary(time) - timeAt(clock, Date.now())) / clock.rate) * 1000;
    const timer = setTimeout(tick, Math.min(delayMs, MAX_DELAY_MS));
    return () => clearTimeout(timer);
  });
  return time;
}
