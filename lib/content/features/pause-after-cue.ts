import { cueIndexOf } from '@/lib/core/tracks/cue-track';
import { onAbort } from '@/lib/core/util/lifetime';
import type { MediaContext } from './media-context';

/** The pause comes this long before a cue's end, so that the cue is still the current one. */
const LEAD_SECONDS = 0.06;
/** A position this far before the last pause means that the user has gone back to hear the cue again. */
const REWIND_SECONDS = 0.25;

export function pauseAfterCues(context: MediaContext, lifetime: AbortSignal): void {
  const { trackSet, state, isPausedAfterCue } = context;
  let lastEnd = -Infinity;
  let nextEnd = Infinity;
  let seekCount = context.seekCount.peek();

  const endAfter = (time: number): number => {
    const { captions } = trackSet.value;
    const cues = captions?.cues ?? [];
    const index = cueIndexOf(captions);
    const ends = [...index.activeAt(time), index.lastStarted(time) + 1].map((at) => cues[at]?.end ?? Infinity);
    return Math.min(...ends.filter((end) => end !== lastEnd));
  };

  context.follow((time) => {
    const { playing, rate } = context.clock.value;
    const hasSeeked = seekCount !== context.seekCount.value;
    seekCount = context.seekCount.peek();
    if (time < lastEnd - REWIND_SECONDS) lastEnd = -Infinity;
    if (playing && context.isInUse.peek() && !hasSeeked && time >= nextEnd - LEAD_SECONDS * rate) {
      lastEnd = nextEnd;
      isPausedAfterCue.value = true;
      context.attempt('pause', undefined);
    }
    nextEnd = endAfter(time);
    return Math.max(nextEnd - LEAD_SECONDS * rate, time + LEAD_SECONDS / 4);
  }, lifetime);

  onAbort(lifetime, () => {
    isPausedAfterCue.value = false;
  });

  const onPaused = (paused: boolean): void => {
    if (!paused) isPausedAfterCue.value = false;
    // A player that is controlled by messages pauses late.
    else if (isPausedAfterCue.peek() && context.now() > lastEnd - LEAD_SECONDS / 2)
      context.attempt('seek', lastEnd - LEAD_SECONDS);
  };
  context.watch(() => state.value.paused, onPaused, lifetime);
}
