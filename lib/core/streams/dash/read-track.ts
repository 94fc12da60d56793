import { Failure } from '@/lib/core/util/failure';
import { groupBy } from '@/lib/core/util/group-by';
import { type Batch, clip, shift, stitch } from '../batches';
import { type ParsedSegment, readSegments } from '../read-segments';
import { MAX_SEGMENTS, type StreamSegment } from '../resource';
import type { StreamTools, StreamTrackContent } from '../stream';
import type { Period } from './periods';
import { addressingOf } from './segments';
import type { TextSet } from './text-sets';

interface DashSegment extends StreamSegment {
  period: Period;
  /** From the track's own clock to the timeline. */
  offset: number;
}

/** Reads a track from the periods that have it. */
export async function readDashTrack(sets: readonly TextSet[], tools: StreamTools): Promise<StreamTrackContent> {
  const all: DashSegment[] = [];
  for (const set of sets) {
    const { period } = set;
    const { segments, timeOffset } = addressingOf(set);
    if (all.length + segments.length > MAX_SEGMENTS) throw new Failure('tooManySegments');
    for (const segment of segments) all.push({ ...segment, period, offset: period.start - timeOffset });
  }
  const readings = await readSegments(all, tools);
  const batches = [...groupBy(readings, ({ segment }) => segment.period).values()].flatMap(place);
  return { cues: stitch(batches), missing: all.length - readings.length };
}

/**
 * Moves the cues of one period onto the timeline. For text outside MP4, players disagree: the standard applies the
 * offset, and dash.js takes the times as written. They stay as written unless the offset suits the period better.
 */
function place(readings: [ParsedSegment<DashSegment>, ...ParsedSegment<DashSegment>[]]): Batch[] {
  const { period, offset } = readings[0].segment;
  const batches = readings.flatMap((reading) => reading.batches);
  const countInPeriod = (seconds: number): number =>
    batches.flat().filter(({ start, end }) => end + seconds > period.start && start + seconds < period.end).length;
  const isMp4 = readings.some(({ header }) => header === undefined);
  const seconds = isMp4 || countInPeriod(offset) > countInPeriod(0) ? offset : 0;
  return batches.map((batch) => clip(shift(batch, seconds), period));
}
