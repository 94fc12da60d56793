/** Joins two lines of corrections to one track. Edits name cues by their place, so it is their results that are merged. */
import { dequal } from 'dequal';
import type { Cue } from '@/lib/core/transcript/model';
import { mergeFields } from '@/lib/core/util/merge-fields';
import { applyEdits, type Edit, editsInForce, type History, outlineOf, timingOf, withEdit } from './history';

function keyOf({ start, end, text, speaker }: Cue): string {
  return JSON.stringify([start, end, text, speaker]);
}

/** The cues of `cues` that are not in `others`. */
function apartFrom(cues: readonly Cue[], others: readonly Cue[]): Cue[] {
  const keys = new Set(others.map(keyOf));
  return cues.filter((cue) => !keys.has(keyOf(cue)));
}

/** Where both have changed the same part of a cue, both versions stay, for the user to choose from. */
function mergeCues(base: readonly Cue[], ours: readonly Cue[], theirs: readonly Cue[]): Cue[] {
  const byStart = (cues: readonly Cue[]): Map<number, Cue> => new Map(cues.map((cue) => [cue.start, cue]));
  const replaced = apartFrom(base, ours);
  const [before, rivals] = [byStart(replaced), byStart(apartFrom(apartFrom(theirs, base), ours))];
  const cues = new Set(apartFrom(theirs, replaced));
  for (const cue of apartFrom(apartFrom(ours, base), theirs)) {
    const rival = rivals.get(cue.start);
    const { merged, clashes } = mergeFields(before.get(cue.start), cue, rival ?? cue);
    cues.add(rival && clashes.length === 0 && cues.delete(rival) ? merged : cue);
  }
  return [...cues].sort((a, b) => a.start - b.start);
}

/** The one edit that turns `from` into `to`, or none. */
function editBetween(from: readonly Cue[], to: readonly Cue[]): Edit[] {
  const shortest = Math.min(from.length, to.length);
  let [head, tail] = [0, 0];
  while (head < shortest && from[head] === to[head]) head++;
  while (head + tail < shortest && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  const [count, cues] = [from.length - head - tail, to.slice(head, to.length - tail)];
  return count + cues.length > 0 ? [{ kind: 'replace', at: head, count, cues }] : [];
}

/**
 * Their history, and then as further steps what ours has changed since `base`. Those two apply to `original`,
 * and ours to its own `cues`.
 */
export function mergeHistories(
  original: readonly Cue[],
  base: History,
  ours: History & { cues: readonly Cue[] },
  theirs: History,
): History {
  const [baseEdits = [], ourEdits = [], theirEdits = []] = [base, ours, theirs].map(editsInForce);
  const theirCues = applyEdits(original, theirEdits);
  const merged = mergeCues(applyEdits(original, baseEdits), applyEdits(ours.cues, ourEdits), theirCues);
  const ifOurs = (editOf: (edits: readonly Edit[]) => Edit | undefined): Edit[] => {
    const edit = editOf(ourEdits);
    return edit && !dequal(edit, editOf(baseEdits)) && !dequal(edit, editOf(theirEdits)) ? [edit] : [];
  };
  const steps = [
    ...editBetween(theirCues, merged),
    ...ifOurs((edits) => ({ kind: 'retime', timing: timingOf(edits) })),
    ...ifOurs(outlineOf),
  ];
  return steps.reduce(withEdit, { edits: theirs.edits, done: theirs.done });
}
