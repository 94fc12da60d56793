import { useLayoutEffect, useReducer } from 'preact/hooks';
import { type Clock, timeAt } from '@/lib/core/timeline/clock';

const MAX_WAIT = 60_000;

/** The player's position. The component renders again when it reaches `nextBoundary`, and not in between. */
export function useTime(clock: Clock, nextBoundary: (time: number) => number): number {
  const [, tick] = useReducer<number, void>((ticks) => ticks + 1, 0);
  const time = timeAt(clock, Date.now());
  useLayoutEffect(() => {
    if (!clock.playing) return undefined;
    const wait = ((nextBoundary(time) - timeAt(clock, Date.now())) / clock.rate) * 1000;
    const timer = setTimeout(tick, Math.min(wait, MAX_WAIT));
    return () => clearTimeout(timer);
  });
  return time;
}
