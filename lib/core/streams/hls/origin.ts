/** The origin of a run is what its media clock shows at second 0 of the media element's timeline. */

import { groupBy } from '@/lib/core/util/group-by';
import { gather } from '../gather';
import { firstTime, unwrap } from '../media/first-time';
import { fetchStreamResource } from '../resource';
import type { ByteRange, StreamTools } from '../stream';
import type { HlsSegment } from './media-playlist';
import { firstCueOf, leadOf, type ParsedHlsSegment, timestampMapOf } from './timestamp-map';

/** Enough to hold the first frames of both sound and picture. */
const PROBE_BYTES = 128 * 1024;
/** A stream with more discontinuities has the rest of its origins guessed. */
const MAX_PROBES = 500;

/** Looks into the first media segment of each run. Runs whose media cannot be read are left out. */
export async function measureOrigins(media: readonly HlsSegment[], tools: StreamTools): Promise<Map<number, number>> {
  const firsts = [...groupBy(media, ({ run }) => run).values()].map(([first]) => first);
  const origins = new Map<number, number>();
  const measured = gather(firsts.filter(({ isEncrypted }) => !isEncrypted).slice(0, MAX_PROBES), async (segment) => {
    const time = await probe(segment, tools);
    if (time !== undefined) origins.set(segment.run, time - segment.start);
  });
  await Promise.allSettled([measured]);
  return origins;
}

async function probe({ url, range, init }: HlsSegment, tools: StreamTools): Promise<number | undefined> {
  const [first, last] = range ?? [0, Infinity];
  const head: ByteRange = [first, Math.min(last, first + PROBE_BYTES - 1)];
  const [segment, header] = await Promise.all([
    fetchStreamResource({ url, range: head }, tools),
    init && fetchStreamResource(init, tools),
  ]);
  return firstTime(segment.bytes, header?.bytes);
}

/**
 * Of the habits of packagers, takes the one that puts the most cues into the segments that brought them.
 * If none does, the first cue goes to the start of its segment.
 */
export function guessOrigin(run: readonly [ParsedHlsSegment, ...ParsedHlsSegment[]]): number {
  const witness = run.find(firstCueOf);
  const cue = witness && firstCueOf(witness);
  if (!cue) return 0;
  const anchor = run.find(timestampMapOf) ?? witness;
  const lead = leadOf(anchor);
  const map = timestampMapOf(anchor);
  const habits = [
    // The cues count from the start of the whole stream.
    lead,
    // The map names the moment at which its own segment begins.
    (map?.media ?? 0) - anchor.segment.start,
    // The cues count from the discontinuity.
    lead - run[0].segment.start,
  ];
  const scores = habits.map((origin) => run.filter((reading) => fits(reading, origin)).length);
  const best = Math.max(...scores);
  const byHabit = best > 0 ? habits[scores.indexOf(best)] : undefined;
  return byHabit ?? cue.start + leadOf(witness) - witness.segment.start;
}

/** What to add to the times of a segment's cues. */
export function offsetOf(reading: ParsedHlsSegment, origin: number): number {
  const expected = reading.segment.start - (firstCueOf(reading)?.start ?? 0);
  return unwrap(leadOf(reading) - origin, expected);
}

function fits(reading: ParsedHlsSegment, origin: number): boolean {
  const cue = firstCueOf(reading);
  const offset = offsetOf(reading, origin);
  return cue !== undefined && cue.start + offset < reading.segment.end && cue.end + offset > reading.segment.start;
}
