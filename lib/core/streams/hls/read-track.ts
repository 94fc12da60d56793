import { Failure } from '@/lib/core/util/failure';
import { groupBy } from '@/lib/core/util/group-by';
import { clip, shift, stitch } from '../batches';
import { readSegments } from '../read-segments';
import type { StreamTools, StreamTrackContent } from '../stream';
import type { HlsSegment } from './media-playlist';
import { guessOrigin, measureOrigins, offsetOf } from './origin';
import { firstCueOf } from './timestamp-map';

const TIMELINE = { start: 0, end: Infinity };

/** A cue's time goes from its segment's clock to the media's by the timestamp map, and from there to the timeline. */
export async function readHlsTrack(
  segments: readonly HlsSegment[],
  media: readonly HlsSegment[],
  tools: StreamTools,
): Promise<StreamTrackContent> {
  const clear = segments.filter(({ isEncrypted }) => !isEncrypted);
  if (clear.length === 0 && segments.length > 0) throw new Failure('encryptedTrack');
  const readings = await readSegments(clear, tools);

  const spoken = new Set(readings.filter(firstCueOf).map(({ segment }) => segment.run));
  const origins = await measureOrigins(
    media.filter(({ run }) => spoken.has(run)),
    tools,
  );
  const batches = [...groupBy(readings, ({ segment }) => segment.run)].flatMap(([run, ofRun]) => {
    const origin = origins.get(run) ?? guessOrigin(ofRun);
    return ofRun.flatMap((reading) => {
      const offset = offsetOf(reading, origin);
      return reading.batches.map((batch) => clip(shift(batch, offset), TIMELINE));
    });
  });
  return { cues: stitch(batches), missing: segments.length - readings.length };
}
