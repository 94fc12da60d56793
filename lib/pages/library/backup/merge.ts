/** Which records of a library file to store beside those that are there. Importing a file twice adds nothing. */

import { dequal } from 'dequal';
import type { Clip } from '@/lib/core/clips/clip';
import { editsInForce } from '@/lib/core/editing/history';
import { mergeHistories } from '@/lib/core/editing/merge-histories';
import { isSameJson } from '@/lib/core/util/json';
import { asCopy, type Change } from '@/lib/storage/media/merge';
import type { Attachment, Correction, Original, SavedData } from '@/lib/storage/media/records';

const contentOfClip = ({ start, end, title, note, quote, region }: Clip): unknown => [
  start,
  end,
  title,
  note,
  quote,
  region,
];
const contentOfAttachment = ({ name, kind, bytes }: Attachment): unknown => [name, kind, bytes];

/** For each record that is there already under another id, that id. */
function twinsOf<Item extends { id: string }>(
  stored: readonly Item[],
  given: readonly Item[],
  contentOf: (item: Item) => unknown,
): [string, string][] {
  const isKnown = (items: readonly Item[], { id }: Item): boolean => items.some((other) => other.id === id);
  const candidates = stored.filter((item) => !isKnown(given, item));
  return given.flatMap((item): [string, string][] => {
    const twin = !isKnown(stored, item) && candidates.find((other) => dequal(contentOf(other), contentOf(item)));
    return twin ? [[item.id, twin.id]] : [];
  });
}

function newerOnes<Item extends { id: string }>(
  stored: readonly Item[],
  given: readonly Item[],
  timeOf: (item: Item) => number,
): Item[] {
  const times = new Map(stored.map((item) => [item.id, timeOf(item)]));
  return given.filter((item) => timeOf(item) > (times.get(item.id) ?? -Infinity));
}

/** A later version replaces an earlier one. Versions that have parted both stay. */
function mergedClip(stored: readonly Clip[], given: Clip): Clip[] {
  const known = stored.find(({ id }) => id === given.id);
  if (!known) return [given];
  if (dequal(contentOfClip(known), contentOfClip(given)) || known.past?.includes(given.changedAt)) return [];
  if (given.past?.includes(known.changedAt)) return [given];
  return stored.some(({ id }) => id === asCopy(given).id) ? [] : [asCopy(given)];
}

/** Of two states of one history the later counts. Histories that have parted are joined. */
function mergedCorrection(stored: SavedData, given: Correction, givenOriginal: Original | undefined): Change[] {
  const { id } = given;
  const known = stored.corrections.find((other) => other.id === id);
  const original = stored.originals.find((other) => other.id === id);
  const replace = (record: Correction, itsOriginal?: Original): Change[] => [
    { store: 'corrections', id, record },
    ...(itsOriginal ? [{ store: 'originals' as const, id, record: itsOriginal }] : []),
  ];
  if (!known) return replace(given, givenOriginal);
  const parting = known.edits.findIndex((edit, at) => at < given.edits.length && !isSameJson(edit, given.edits[at]));
  if (parting < 0) return given.changedAt > known.changedAt ? replace(given, givenOriginal) : [];
  const cues = (original ?? givenOriginal)?.cues ?? [];
  const base = { edits: known.edits, done: Math.min(parting, known.done, given.done) };
  const history = mergeHistories(cues, base, { ...given, cues: givenOriginal?.cues ?? cues }, known);
  if (dequal(editsInForce(history), editsInForce(known))) return [];
  const changedAt = Math.max(known.changedAt, given.changedAt) + 1;
  return replace({ ...known, ...history, changedAt }, original ? undefined : givenOriginal);
}

/** `renamed` has the ids under which some of the given records are stored already. */
export function changesFor(stored: SavedData, given: SavedData): { changes: Change[]; renamed: Map<string, string> } {
  const renamed = new Map([
    ...twinsOf(stored.attachments, given.attachments, contentOfAttachment),
    ...twinsOf(stored.clips, given.clips, contentOfClip),
  ]);
  const isNew = ({ id }: { id: string }): boolean => !renamed.has(id);
  const underOurId = <Item extends { id: string }>(item: Item): Item => ({
    ...item,
    id: renamed.get(item.id) ?? item.id,
  });
  const records = {
    attachments: newerOnes(stored.attachments, given.attachments.filter(isNew), () => 0),
    choices: newerOnes(stored.choices, given.choices, () => 0),
    clips: given.clips.filter(isNew).flatMap((clip) => mergedClip(stored.clips, clip)),
    transcripts: newerOnes(stored.transcripts, given.transcripts, ({ savedAt }) => savedAt),
    videos: newerOnes(stored.videos, given.videos, ({ addedAt }) => addedAt),
  };
  const originals = given.originals.map(underOurId);
  const changes = [
    ...Object.entries(records).flatMap(([store, items]) =>
      items.map((record) => ({ store, id: record.id, record }) as Change),
    ),
    ...given.corrections.map(underOurId).flatMap((correction) =>
      mergedCorrection(
        stored,
        correction,
        originals.find(({ id }) => id === correction.id),
      ),
    ),
  ];
  return { changes, renamed };
}
