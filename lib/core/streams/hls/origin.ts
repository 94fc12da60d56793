/**
 * A section is the segments between two discontinuities. Its origin is what its media clock shows at second 0 of the
 * media element's timeline.
 */

import { groupBy } from '@/lib/core/util/group-by';
import { swallow } from '@/lib/core/util/log';
import { gather } from '../gather';
import { firstTime, unwrap } from '../media/first-time';
import { fetchStreamResource } from '../resource';
import type { ByteRange, StreamTools } from '../stream';
import type { HlsSegment } from './media-playlist';
import { clockOffsetOf, firstCueOf, type ParsedHlsSegment, timestampMapOf } from './timestamp-map';

/** Enough to hold the first frames of both audio and video. */
const PROBE_BYTES = 128 * 1024;
/** A stream with more discontinuities has the rest of its origins guessed. */
const MAX_PROBES = 500;

/**
 * Returns each section's origin by its discontinuity number, from the section's first media segment. Sections whose
 * media cannot be read are left out.
 */
export async function measureOrigins(media: readonly HlsSegment[], tools: StreamTools): Promise<Map<number, number>> {
  const firstSegments = [...groupBy(media, ({ discontinuity }) => discontinuity).values()].map(([first]) => first);
  const origins = new Map<number, number>();
  const readable = firstSegments.filter(({ isEncrypted }) => !isEncrypted).slice(0, MAX_PROBES);
  await gather(readable, async (segment) => {
    const time = await probe(segment, tools);
    if (time !== undefined) origins.set(segment.discontinuity, time - segment.start);
  }).catch(swallow());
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
 * Tries the conventions that packagers follow, and picks the origin that puts the first cue of the most segments within
 * its own segment. If no convention fits any, the section's first cue is placed at the start of its segment.
 */
export function guessOrigin(section: readonly [ParsedHlsSegment, ...ParsedHlsSegment[]]): number {
  const firstWithCue = section.find(firstCueOf);
  const cue = firstWithCue && firstCueOf(firstWithCue);
  if (!cue) return 0;
  const anchor = section.find(timestampMapOf) ?? firstWithCue;
  const clockOffset = clockOffsetOf(anchor);
  const map = timestampMapOf(anchor);
  const candidates = [
    // The cues count from the start of the whole stream.
    clockOffset,
    // The map names the moment at which its own segment begins.
    (map?.media ?? 0) - anchor.segment.start,
    // The cues count from the discontinuity.
    clockOffset - section[0].segment.start,
  ];
  const scores = candidates.map((origin) => section.filter((parsed) => firstCueFits(parsed, origin)).length);
  const bestScore = Math.max(...scores);
  const bestCandidate = bestScore > 0 ? candidates[scores.indexOf(bestScore)] : undefined;
  return bestCandidate ?? cue.start + clockOffsetOf(firstWithCue) - firstWithCue.segment.start;
}

/** Returns the seconds to add to the times of a segment's cues to put them on the media element's timeline. */
export function offsetOf(parsed: ParsedHlsSegment, origin: number): number {
  const expected = parsed.segment.start - (firstCueOf(parsed)?.start ?? 0);
  return unwrap(clockOffsetOf(parsed) - origin, expected);
}

function firstCueFits(parsed: ParsedHlsSegment, origin: number): boolean {
  const cue = firstCueOf(parsed);
  const offset = offsetOf(parsed, origin);
  return cue !== undefined && cue.start + offset < parsed.segment.end && cue.end + offset > parsed.segment.start;
}
