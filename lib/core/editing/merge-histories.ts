/** Merges two diverged histories of one track. Edits refer to cues by index, so their results are merged instead. */
import { dequal } from 'dequal';
import { byStart } from '@/lib/core/transcript/cue-times';
import type { Cue } from '@/lib/core/transcript/model';
import { mergeFields } from '@/lib/core/util/merge-fields';
import { changedRange } from './changed-range';
import { applyEdits, type Edit, editsInForce, type History, outlineOf, timingOf, withEdit } from './history';

function keyOf({ start, end, text, speaker }: Cue): string {
  return JSON.stringify([start, end, text, speaker]);
}

/** The cues of `cues` that are not in `others`. */
function apartFrom(cues: readonly Cue[], others: readonly Cue[]): Cue[] {
  const keys = new Set(others.map(keyOf));
  return cues.filter((cue) => !keys.has(keyOf(cue)));
}

/** Where both sides changed the same field of a cue, both versions stay, for the user to choose from. */
function mergeCues(base: readonly Cue[], ours: readonly Cue[], theirs: readonly Cue[]): Cue[] {
  const indexByStart = (cues: readonly Cue[]): Map<number, Cue> => new Map(cues.map((cue) => [cue.start, cue]));
  const replaced = apartFrom(base, ours);
  const baseVersions = indexByStart(replaced);
  const theirVersions = indexByStart(apartFrom(apartFrom(theirs, base), ours));
  const cues = new Set(apartFrom(theirs, replaced));
  for (const cue of apartFrom(apartFrom(ours, base), theirs)) {
    const theirVersion = theirVersions.get(cue.start);
    const { merged, clashes } = mergeFields(baseVersions.get(cue.start), cue, theirVersion ?? cue);
    if (theirVersion && clashes.length === 0 && cues.has(theirVersion)) {
      cues.delete(theirVersion);
      cues.add(merged);
    } else {
      cues.add(cue);
    }
  }
  return [...cues].sort(byStart);
}

/** Returns the single edit that turns `before` into `after`, or no edit if they are the same. */
function editBetween(before: readonly Cue[], after: readonly Cue[]): Edit[] {
  const { from, oldEnd, newEnd } = changedRange(before, after);
  const count = oldEnd - from;
  const cues = after.slice(from, newEnd);
  return count + cues.length > 0 ? [{ kind: 'replace', at: from, count, cues }] : [];
}

/**
 * Returns `theirs`, followed by edits for what `ours` has changed since `base`. The histories `base` and `theirs` apply
 * to `original`, and `ours` applies to its own `cues`.
 */
export function mergeHistories(
  original: readonly Cue[],
  base: History,
  ours: History & { cues: readonly Cue[] },
  theirs: History,
): History {
  const baseEdits = editsInForce(base);
  const ourEdits = editsInForce(ours);
  const theirEdits = editsInForce(theirs);
  const theirCues = applyEdits(original, theirEdits);
  const merged = mergeCues(applyEdits(original, baseEdits), applyEdits(ours.cues, ourEdits), theirCues);
  const ifChangedByUs = (editOf: (edits: readonly Edit[]) => Edit | undefined): Edit[] => {
    const edit = editOf(ourEdits);
    return edit && !dequal(edit, editOf(baseEdits)) && !dequal(edit, editOf(theirEdits)) ? [edit] : [];
  };
  const steps = [
    ...editBetween(theirCues, merged),
    ...ifChangedByUs((edits) => ({ kind: 'retime', timing: timingOf(edits) })),
    ...ifChangedByUs(outlineOf),
  ];
  return steps.reduce(withEdit, { edits: theirs.edits, done: theirs.done });
}
