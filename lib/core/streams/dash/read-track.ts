import { Failure } from '@/lib/core/util/failure';
import { groupBy } from '@/lib/core/util/group-by';
import { type Batch, shiftCues, stitch, trimToSpan } from '../batches';
import { type ParsedSegment, readSegments } from '../read-segments';
import { MAX_SEGMENTS, type StreamSegment } from '../resource';
import type { StreamTools, StreamTrackContent } from '../stream';
import type { Period } from './periods';
import { addressingOf } from './segments';
import type { TextSet } from './text-sets';

interface DashSegment extends StreamSegment {
  period: Period;
  /** The seconds to add to a time on the track's own clock to put it on the timeline. */
  offset: number;
}

/** Reads a track from the periods that have it. */
export async function readDashTrack(sets: readonly TextSet[], tools: StreamTools): Promise<StreamTrackContent> {
  const allSegments: DashSegment[] = [];
  for (const set of sets) {
    const { period } = set;
    const { segments, timeOffset } = addressingOf(set);
    if (allSegments.length + segments.length > MAX_SEGMENTS) throw new Failure('tooManySegments');
    for (const segment of segments) allSegments.push({ ...segment, period, offset: period.start - timeOffset });
  }
  const parsedSegments = await readSegments(allSegments, tools);
  const batches = [...groupBy(parsedSegments, ({ segment }) => segment.period).values()].flatMap(placeOnTimeline);
  return { cues: stitch(batches), missing: allSegments.length - parsedSegments.length };
}

/**
 * Moves the cues of one period onto the timeline. For text outside MP4, players disagree: the standard applies the
 * offset, and dash.js takes the times as written. The times stay as written unless the offset puts more cues inside the
 * period.
 */
function placeOnTimeline(parsedSegments: [ParsedSegment<DashSegment>, ...ParsedSegment<DashSegment>[]]): Batch[] {
  const { period, offset } = parsedSegments[0].segment;
  const batches = parsedSegments.flatMap((parsed) => parsed.batches);
  const countInPeriod = (seconds: number): number =>
    batches.flat().filter(({ start, end }) => end + seconds > period.start && start + seconds < period.end).length;
  const isMp4 = parsedSegments.some(({ header }) => header === undefined);
  const seconds = isMp4 || countInPeriod(offset) > countInPeriod(0) ? offset : 0;
  return batches.map((batch) => trimToSpan(shiftCues(batch, seconds), period));
}
