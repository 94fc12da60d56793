import type { Span } from '@/lib/core/transcript/model';
import { childOf } from '@/lib/core/util/lifetime';
import type { MediaContext } from './media-context';

/** Seconds. A seek that lands further than this from where we sent it is the user's. */
const OUR_SEEK = 2;

/** Plays stretches one after another, and on from the end of the last. A seek of the user's ends that. */
export function skipBetween(context: MediaContext, spans: readonly Span[], parent: AbortSignal): void {
  const replay = childOf(parent);
  let index = 0;
  let hasArrived = false;
  let jumps = context.jumps.peek();
  context.follow((time) => {
    const [current, next] = [spans[index], spans[index + 1]];
    const isAtStart = Math.abs(time - (current?.start ?? 0)) < OUR_SEEK;
    const isOverruled = hasArrived && jumps !== context.jumps.value && !isAtStart;
    jumps = context.jumps.value;
    hasArrived ||= isAtStart;
    if (!current || !next || isOverruled) queueMicrotask(() => replay.abort());
    if (!current || !next || isOverruled || !hasArrived) return Infinity;
    if (time < current.end) return current.end;
    index++;
    hasArrived = false;
    queueMicrotask(() => context.attempt('seek', next.start));
    return Infinity;
  }, replay.signal);
}
