import type { Span } from '@/lib/core/transcript/model';
import { childOf } from '@/lib/core/util/lifetime';
import type { Stage } from './media-context';

/** Seconds. A seek that lands further than this from where we sent it is the user's. */
const OUR_SEEK = 2;

/** Plays stretches one after another, and on from the end of the last. A seek of the user's ends that. */
export function skipBetween(stage: Stage, stretches: readonly Span[], parent: AbortSignal): void {
  const replay = childOf(parent);
  let index = 0;
  let hasArrived = false;
  let jumps = stage.jumps.peek();
  stage.follow((time) => {
    const [current, next] = [stretches[index], stretches[index + 1]];
    const isAtStart = Math.abs(time - (current?.start ?? 0)) < OUR_SEEK;
    const isOverruled = hasArrived && jumps !== stage.jumps.value && !isAtStart;
    jumps = stage.jumps.value;
    hasArrived ||= isAtStart;
    if (!current || !next || isOverruled) queueMicrotask(() => replay.abort());
    if (!current || !next || isOverruled || !hasArrived) return Infinity;
    if (time < current.end) return current.end;
    index++;
    hasArrived = false;
    queueMicrotask(() => stage.attempt('seek', next.start));
    return Infinity;
  }, replay.signal);
}
