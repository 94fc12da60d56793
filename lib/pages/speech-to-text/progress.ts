import { gapsIn } from '@/lib/core/timeline/spans';
import type { Span } from '@/lib/core/transcript/model';
import type { JobState } from '@/lib/storage/media/job-state';

/** A shorter gap has no room for a word. Recording leaves such gaps wherever playback stops and starts. */
export const SHORTEST_GAP_SECONDS = 0.3;
/** The user is not asked to replay the very start or end for a gap shorter than this. */
const SHORTEST_GAP_AT_ENDS_SECONDS = 1;

/** The spans that are still to be transcribed. `duration` is infinite for a live stream. */
export function missingIn(job: Pick<JobState, 'done'> | undefined, duration: number): Span[] {
  return gapsIn({ start: 0, end: duration }, job?.done ?? []).filter(({ start, end }) => {
    const isAtOneEnd = (start === 0) !== (end === duration);
    return end - start > (isAtOneEnd ? SHORTEST_GAP_AT_ENDS_SECONDS : SHORTEST_GAP_SECONDS);
  });
}
