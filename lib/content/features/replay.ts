import type { Span } from '@/lib/core/transcript/model';
import { childOf } from '@/lib/core/util/lifetime';
import type { MediaContext } from './media-context';

/** A seek that lands further than this from a span's start was made by the user. */
const SEEK_TOLERANCE_SECONDS = 2;

/** Plays spans one after another, and lets playback continue after the last. A seek by the user cancels the rest. */
export function skipBetween(context: MediaContext, spans: readonly Span[], parent: AbortSignal): void {
  const replay = childOf(parent);
  let index = 0;
  let hasArrived = false;
  let seekCount = context.seekCount.peek();
  context.follow((time) => {
    const current = spans[index];
    const next = spans[index + 1];
    const isAtStart = Math.abs(time - (current?.start ?? 0)) < SEEK_TOLERANCE_SECONDS;
    const isUserSeek = hasArrived && seekCount !== context.seekCount.value && !isAtStart;
    seekCount = context.seekCount.value;
    hasArrived ||= isAtStart;
    if (!current || !next || isUserSeek) {
      queueMicrotask(() => replay.abort());
      return Infinity;
    }
    if (!hasArrived) return Infinity;
    if (time < current.end) return current.end;
    index++;
    hasArrived = false;
    queueMicrotask(() => context.attempt('seek', next.start));
    return Infinity;
  }, replay.signal);
}
