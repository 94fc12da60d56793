import type { Cue, Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { roundToThousandths } from '@/lib/core/util/numbers';

/** The cues of one text segment or MP4 sample. A cue that outlasts its batch is repeated in the next batch. */
export type Batch = Cue[];

/** Cues this close count as touching, since packagers round the time of a cut, some to a video frame. */
const SEAM_SECONDS = 0.05;

export function shiftCues(batch: Batch, seconds: number): Batch {
  return batch.map((cue) => mapTimes(cue, (time) => roundToThousandths(time + seconds)));
}

/** Drops the cues that lie outside the span, and trims those that reach out of it. */
export function trimToSpan(batch: Batch, { start, end }: Span): Batch {
  return batch
    .filter((cue) => cue.start < end && (cue.end > start || cue.start === start))
    .map((cue) => mapTimes(cue, (time) => Math.min(Math.max(time, start), end)));
}

/** Joins the cues that were repeated or cut at a batch boundary. A line said twice within a batch stays two cues. */
export function stitch(batches: readonly Batch[]): Cue[] {
  const entries = batches.flatMap((batch) => batch.map((cue) => ({ cue, batch })));
  const latestByLine = new Map<string, { cue: Cue; batch: Batch }>();
  const cues: Cue[] = [];
  for (const { cue, batch } of entries.sort((a, b) => a.cue.start - b.cue.start)) {
    const line = `${cue.speaker ?? ''}\0${cue.text}`;
    const previous = latestByLine.get(line);
    // Within a batch, only a copy with the same start is joined. Across batches, any cue that touches is.
    if (previous && cue.start <= (previous.batch === batch ? previous.cue.start : previous.cue.end + SEAM_SECONDS)) {
      previous.cue.end = Math.max(previous.cue.end, cue.end);
      previous.batch = batch;
    } else {
      const first = { ...cue };
      latestByLine.set(line, { cue: first, batch });
      cues.push(first);
      if (cues.length > LIMITS.cues) throw new Failure('tooManyCues');
    }
  }
  return cues;
}

function mapTimes(cue: Cue, move: (time: number) => number): Cue {
  const moved = <Timed extends Span>(span: Timed): Timed => ({ ...span, start: move(span.start), end: move(span.end) });
  return { ...moved(cue), ...(cue.words && { words: cue.words.map(moved) }) };
}
