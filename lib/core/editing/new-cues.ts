import type { Cue } from '@/lib/core/transcript/model';
import { countWhile } from '@/lib/core/util/sorted';
import { applyEdits, type Edit, type History } from './history';

/**
 * Inserts consecutive new cues into a history's original cues, and moves each edit so that it affects the same cues.
 */
export function withNewCues(before: History & { cues: Cue[] }, newCues: readonly Cue[]): History & { cues: Cue[] } {
  const insertionIndexIn = (cues: readonly Cue[]): number =>
    countWhile(cues, ({ start }) => start <= (newCues[0]?.start ?? 0));
  let cues = before.cues;
  const moved = before.edits.map((edit): Edit[] => {
    const index = insertionIndexIn(cues);
    cues = edit.kind === 'restore' ? before.cues : applyEdits(cues, [edit]);
    if (edit.kind !== 'replace' || edit.at + edit.count <= index) return [edit];
    if (edit.at >= index) return [{ ...edit, at: edit.at + newCues.length }];
    // The edit merged cues from both sides of the new cues, so it is split into an edit for each side.
    const removal: Edit = {
      kind: 'replace',
      at: index + newCues.length,
      count: edit.at + edit.count - index,
      cues: [],
    };
    return [removal, { ...edit, count: index - edit.at }];
  });
  const index = insertionIndexIn(before.cues);
  return {
    cues: [...before.cues.slice(0, index), ...newCues, ...before.cues.slice(index)],
    edits: moved.flat(),
    done: moved.slice(0, before.done).flat().length,
  };
}
