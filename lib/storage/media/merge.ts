/** Applies a panel's changes to records that another panel may have changed meanwhile, and loses the work of neither. */
import { dequal } from 'dequal';
import type { Clip } from '@/lib/core/clips/clip';
import { NO_HISTORY } from '@/lib/core/editing/history';
import { mergeHistories } from '@/lib/core/editing/merge-histories';
import { mergeFields } from '@/lib/core/util/merge-fields';
import type { Records, SavedData, StoreName } from './records';

/** Puts a record, or with none given deletes the one with that id. `base` is the record that it was made from. */
export type Change = {
  [Name in StoreName]: { store: Name; id: string; record?: Records[Name]; base?: Records[Name] };
}[StoreName];

/** Gives the records that take the place of `theirs`. */
type Merger<Item> = (base: Item | undefined, ours: Item, theirs: Item, saved: SavedData) => Item[];

/** A clip that has parted from another of its id. It gets the same new id each time. */
export function asCopy(clip: Clip): Clip {
  return { ...clip, id: `${clip.id}-${clip.changedAt}` };
}

/** In the other stores a record is replaced whole, or has an id that no other panel can make. */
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
