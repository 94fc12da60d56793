import { shiftCues, trimToSpan } from '@/lib/core/streams/batches';
import { type Mp4Box, openFullBox } from '@/lib/core/streams/media/boxes';
import { byStart } from '@/lib/core/transcript/cue-times';
import type { Cue, Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { TextBudget } from '../limits';

/** A span of the track's own time, and the seconds to add to put it on the movie's timeline. */
export interface Edit extends Span {
  shift: number;
}

/** Each edit costs a pass over the cues. */
const MAX_EDITS = 200;
const UNEDITED: Edit = { start: 0, end: Infinity, shift: 0 };

export function editsOf(elst: Mp4Box | undefined, timescales: { movie: number; track: number }): Edit[] {
  if (!elst || !timescales.movie) return [UNEDITED];
  const { version, fields } = openFullBox(elst);
  const edits: Edit[] = [];
  let time = 0;
  for (let left = Math.min(fields.uint32(), MAX_EDITS); left > 0; left--) {
    const duration = (version === 1 ? fields.uint64() : fields.uint32()) / timescales.movie;
    const start = (version === 1 ? fields.int32() * 2 ** 32 + fields.uint32() : fields.int32()) / timescales.track;
    fields.skip(4);
    // A negative start marks a pause. A fragmented file gives its last edit no duration, since it cannot know it.
    if (start >= 0) edits.push({ start, end: start + (duration || (left > 1 ? 0 : Infinity)), shift: time - start });
    time += duration;
  }
  return edits.length > 0 ? edits : [{ ...UNEDITED, shift: time }];
}

/** Edits may repeat a span, so the limits apply to the result again. */
export function applyEdits(cues: Cue[], edits: readonly Edit[]): Cue[] {
  const edited: Cue[] = [];
  const budget = new TextBudget();
  for (const edit of edits) {
    for (const cue of shiftCues(trimToSpan(cues, edit), edit.shift)) {
      budget.spend(cue.text.length);
      if (edited.push(cue) > LIMITS.cues) throw new Failure('tooManyCues');
    }
  }
  return edited.sort(byStart);
}
