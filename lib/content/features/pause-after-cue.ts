import { indexOf } from '@/lib/core/tracks/cue-track';
import { onAbort } from '@/lib/core/util/lifetime';
import type { Stage } from './media-context';

/** Seconds before its end at which a cue is stopped, so that it is still the current one. */
const LEAD = 0.06;
/** A position further than this before the last stop has gone back to hear the cue again. */
const GOING_BACK = 0.25;

export function pauseAfterCues(stage: Stage, lifetime: AbortSignal): void {
  const { programme, state, isResting } = stage;
  let lastEnd = -Infinity;
  let nextEnd = Infinity;
  let jumps = stage.jumps.peek();

  const endAfter = (time: number): number => {
    const { captions } = programme.value;
    const cues = captions?.cues ?? [];
    const index = indexOf(captions);
    const ends = [...index.activeAt(time), index.lastStarted(time) + 1].map((at) => cues[at]?.end ?? Infinity);
    return Math.min(...ends.filter((end) => end !== lastEnd));
  };

  stage.follow((time) => {
    const { playing, rate } = stage.clock.value;
    const hasJumped = jumps !== stage.jumps.value;
    jumps = stage.jumps.peek();
    if (time < lastEnd - GOING_BACK) lastEnd = -Infinity;
    if (playing && stage.isInUse.peek() && !hasJumped && time >= nextEnd - LEAD * rate) {
      lastEnd = nextEnd;
      isResting.value = true;
      stage.attempt('pause', undefined);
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
    else if (isResting.peek() && stage.now() > lastEnd - LEAD / 2) stage.attempt('seek', lastEnd - LEAD);
  };
  stage.watch(() => state.value.paused, onPaused, lifetime);
}
