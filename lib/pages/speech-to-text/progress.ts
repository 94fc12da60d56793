import { gapsIn } from '@/lib/core/timeline/spans';
import type { Span } from '@/lib/core/transcript/model';
import type { JobState } from '@/lib/storage/media/job-state';

/** Seconds. A shorter gap has no room for a word. Capturing leaves such gaps wherever playback stops and starts. */
export const SHORTEST_GAP = 0.3;
/** Nobody is asked to play the very start or end again for a gap of less than this. */
const SHORTEST_AT_ENDS = 1;

/** What is still to be done of media of a length, which is infinite for a live stream. */
export function missingIn(job: Pick<JobState, 'done'> | undefined, duration: number): Span[] {
  return gapsIn({ start: 0, end: duration }, job?.done ?? []).filter(({ start, end }) => {
    const isRemnant = (start === 0) !== (end === duration);
    return end - start > (isRemnant ? SHORTEST_AT_ENDS : SHORTEST_GAP);
  });
}
