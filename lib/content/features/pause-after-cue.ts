import { cueIndexOf } from '@/lib/core/tracks/cue-track';
import { onAbort } from '@/lib/core/util/lifetime';
import type { MediaContext } from './media-context';

/** Seconds before its end at which a cue is stopped, so that it is still the current one. */
const LEAD = 0.06;
/** A position further than this before the last stop has gone back to hear the cue again. */
const GOING_BACK = 0.25;

export function pauseAfterCues(context: MediaContext, lifetime: AbortSignal): void {
  const { trackSet, state, isResting } = context;
  let lastEnd = -Infinity;
  let nextEnd = Infinity;
  let jumps = context.jumps.peek();

  const endAfter = (time: number): number => {
    const { captions } = trackSet.value;
    const cues = captions?.cues ?? [];
    const index = cueIndexOf(captions);
    const ends = [...index.activeAt(time), index.lastStarted(time) + 1].map((at) => cues[at]?.end ?? Infinity);
    return Math.min(...ends.filter((end) => end !== lastEnd));
  };

  context.follow((time) => {
    const { playing, rate } = context.clock.value;
    const hasJumped = jumps !== context.jumps.value;
    jumps = context.jumps.peek();
    if (time < lastEnd - GOING_BACK) lastEnd = -Infinity;
    if (playing && context.isInUse.peek() && !hasJumped && time >= nextEnd - LEAD * rate) {
      lastEnd = nextEnd;
      isResting.value = true;
      context.attempt('pause', undefined);
    }
    nextEnd = endAfter(time);
    return Math.max(nextEnd - LEAD * rate, time + LEAD / 4);
  }, lifetime);

  onAbort(lifetime, () => {
    isResting.value = false;
  });

  const onPaused = (paused: boolean): void => {
    if (!paused) isResting.value = false;
    // A player that is told by message stops late.
    else if (isResting.peek() && context.now() > lastEnd - LEAD / 2) context.attempt('seek', lastEnd - LEAD);
  };
  context.watch(() => state.value.paused, onPaused, lifetime);
}
