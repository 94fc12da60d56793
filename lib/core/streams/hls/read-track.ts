import { Failure } from '@/lib/core/util/failure';
import { groupBy } from '@/lib/core/util/group-by';
import { shiftCues, stitch, trimToSpan } from '../batches';
import { readSegments } from '../read-segments';
import type { StreamTools, StreamTrackContent } from '../stream';
import type { HlsSegment } from './media-playlist';
import { guessOrigin, measureOrigins, offsetOf } from './origin';
import { firstCueOf } from './timestamp-map';

const TIMELINE = { start: 0, end: Infinity };

/** Cue times are moved to the media's clock by the timestamp map, and from there to the timeline by the origin. */
export async function readHlsTrack(
  segments: readonly HlsSegment[],
  media: readonly HlsSegment[],
  tools: StreamTools,
): Promise<StreamTrackContent> {
  const unencrypted = segments.filter(({ isEncrypted }) => !isEncrypted);
  if (unencrypted.length === 0 && segments.length > 0) throw new Failure('encryptedTrack');
  const parsedSegments = await readSegments(unencrypted, tools);

  const sectionsWithCues = new Set(parsedSegments.filter(firstCueOf).map(({ segment }) => segment.discontinuity));
  const origins = await measureOrigins(
    media.filter(({ discontinuity }) => sectionsWithCues.has(discontinuity)),
    tools,
  );
  const batches = [...groupBy(parsedSegments, ({ segment }) => segment.discontinuity)].flatMap(
    ([discontinuity, section]) => {
      const origin = origins.get(discontinuity) ?? guessOrigin(section);
      return section.flatMap((parsed) => {
        const offset = offsetOf(parsed, origin);
        return parsed.batches.map((batch) => trimToSpan(shiftCues(batch, offset), TIMELINE));
      });
    },
  );
  return { cues: stitch(batches), missing: segments.length - parsedSegments.length };
}
