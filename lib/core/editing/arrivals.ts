import type { Cue } from '@/lib/core/transcript/model';
import { countWhile } from '@/lib/core/util/sorted';
import { applyEdits, type Edit, type History } from './history';

/** Puts a run of new cues into the original of a history, and moves each edit so that it still means the same cues. */
export function withArrivals(before: History & { cues: Cue[] }, arrivals: readonly Cue[]): History & { cues: Cue[] } {
  const placeIn = (cues: readonly Cue[]): number => countWhile(cues, ({ start }) => start <= (arrivals[0]?.start ?? 0));
  let cues = before.cues;
  const moved = before.edits.map((edit): Edit[] => {
    const place = placeIn(cues);
    cues = edit.kind === 'restore' ? before.cues : applyEdits(cues, [edit]);
    if (edit.kind !== 'replace' || edit.at + edit.count <= place) return [edit];
    if (edit.at >= place) return [{ ...edit, at: edit.at + arrivals.length }];
    // It has merged cues from both sides of the new ones.
    const rest: Edit = { kind: 'replace', at: place + arrivals.length, count: edit.at + edit.count - place, cues: [] };
    return [rest, { ...edit, count: place - edit.at }];
  });
  const place = placeIn(before.cues);
  return {
    cues: [...before.cues.slice(0, place), ...arrivals, ...before.cues.slice(place)],
    edits: moved.flat(),
    done: moved.slice(0, before.done).flat().length,
  };
}
