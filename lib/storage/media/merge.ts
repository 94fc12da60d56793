/**
 * Applies a panel's changes to records that another panel may have changed meanwhile, and loses the work of neither.
 */

import { dequal } from 'dequal';
import type { Clip } from '@/lib/core/clips/clip';
import { NO_HISTORY } from '@/lib/core/editing/history';
import { mergeHistories } from '@/lib/core/editing/merge-histories';
import { mergeFields } from '@/lib/core/util/merge-fields';
import type { Records, SavedData, StoreName } from './records';

/** Saves a record, or deletes the record with `id` if `record` is absent. `base` is the version that was edited. */
export type Change = {
  [Name in StoreName]: { store: Name; id: string; record?: Records[Name]; base?: Records[Name] };
}[StoreName];

/** Returns the records that replace `theirs`, which is the version in storage. */
type Merger<Item> = (base: Item | undefined, ours: Item, theirs: Item, saved: SavedData) => Item[];

/** A copy of a clip that has diverged from another with the same id. The same version always gets the same new id. */
export function asCopy(clip: Clip): Clip {
  return { ...clip, id: `${clip.id}-${clip.changedAt}` };
}

/** In the stores with no merger, a record is replaced whole, or has an id that no other panel can generate. */
const MERGERS: { [Name in StoreName]?: Merger<Records[Name]> } = {
  choices: (base, ours, theirs) => [mergeFields(base, ours, theirs).merged],
  clips(base, ours, theirs) {
    const past = [...new Set([ours, theirs].flatMap((clip) => [...(clip.past ?? []), clip.changedAt]))];
    const lineage = { changedAt: Math.max(...past) + 1, past };
    const { merged, clashes } = mergeFields(base, { ...ours, ...lineage }, { ...theirs, ...lineage });
    const isValid = merged.start <= merged.end && clashes.every((field) => field === 'rank');
    return isValid ? [merged] : [theirs, asCopy(ours)];
  },
  corrections(base, ours, theirs, { originals }) {
    const cues = originals.find(({ id }) => id === ours.id)?.cues ?? [];
    const history = mergeHistories(cues, base ?? NO_HISTORY, { ...ours, cues }, theirs);
    return [{ ...ours, ...history, changedAt: Math.max(ours.changedAt, theirs.changedAt) + 1 }];
  },
};

export function isMergeable(store: StoreName): boolean {
  return store in MERGERS;
}

/** The records that a change leaves in place of the one with its id. */
function outcomeOf({ store, id, record, base }: Change, saved: SavedData): readonly { id: string }[] {
  const merge = MERGERS[store] as Merger<object> | undefined;
  const theirs = saved[store].find((other) => other.id === id);
  if (!record) return [];
  if (!merge || !theirs || dequal(theirs, base) || dequal(theirs, record)) return [record];
  return merge(base, record, theirs, saved) as { id: string }[];
}

export function withChanges(saved: SavedData, changes: readonly Change[]): SavedData {
  let result = saved;
  for (const change of changes) {
    const records = outcomeOf(change, result);
    const ids = [change.id, ...records.map(({ id }) => id)];
    const others = result[change.store].filter(({ id }) => !ids.includes(id));
    result = { ...result, [change.store]: [...others, ...records] };
  }
  return result;
}
