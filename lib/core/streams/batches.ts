import type { Cue, Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { roundToThousandths } from '@/lib/core/util/numbers';

/** The cues of one text segment or MP4 sample. A cue that outlasts its batch comes again in the next. */
export type Batch = Cue[];

/** Packagers round the time of a cut, some of them to a video frame. */
const SEAM_SECONDS = 0.05;

export function shift(batch: Batch, seconds: number): Batch {
  return batch.map((cue) => retime(cue, (time) => roundToThousandths(time + seconds)));
}

/** Drops the cues that lie outside the span, and trims those that reach out of it. */
export function clip(batch: Batch, { start, end }: Span): Batch {
  return batch
    .filter((cue) => cue.start < end && (cue.end > start || cue.start === start))
    .map((cue) => retime(cue, (time) => Math.min(Math.max(time, start), end)));
}

/** Makes one cue of those that were repeated or cut at a border. A line said twice within a batch stays two cues. */
export function stitch(batches: readonly Batch[]): Cue[] {
  const pieces = batches.flatMap((batch) => batch.map((cue) => ({ cue, batch })));
  const latest = new Map<string, { cue: Cue; batch: Batch }>();
  const cues: Cue[] = [];
  for (const { cue, batch } of pieces.sort((a, b) => a.cue.start - b.cue.start)) {
    const line = `${cue.speaker ?? ''}\0${cue.text}`;
    const before = latest.get(line);
    // Within a batch only a copy is joined; across batches, whatever touches.
    if (before && cue.start <= (before.batch === batch ? before.cue.start : before.cue.end + SEAM_SECONDS)) {
      before.cue.end = Math.max(before.cue.end, cue.end);
      before.batch = batch;
    } else {
      const first = { ...cue };
      latest.set(line, { cue: first, batch });
      if (cues.push(first) > LIMITS.cues) throw new Failure('tooManyCues');
    }
  }
  return cues;
}

function retime(cue: Cue, move: (time: number) => number): Cue {
  const moved = <Timed extends Span>(span: Timed): Timed => ({ ...span, start: move(span.start), end: move(span.end) });
  return { ...moved(cue), ...(cue.words && { words: cue.words.map(moved) }) };
}
