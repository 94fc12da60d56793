/** Decides which records of a library file to save beside the stored records. Importing a file twice adds nothing. */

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

/** Pairs the id of each imported record with the id of a stored record that has the same content under another id. */
function duplicatesOf<Item extends { id: string }>(
  stored: readonly Item[],
  imported: readonly Item[],
  contentOf: (item: Item) => unknown,
): [string, string][] {
  const isKnown = (items: readonly Item[], { id }: Item): boolean => items.some((other) => other.id === id);
  const candidates = stored.filter((item) => !isKnown(imported, item));
  return imported.flatMap((item): [string, string][] => {
    const duplicate = !isKnown(stored, item) && candidates.find((other) => dequal(contentOf(other), contentOf(item)));
    return duplicate ? [[item.id, duplicate.id]] : [];
  });
}

function newerRecords<Item extends { id: string }>(
  stored: readonly Item[],
  imported: readonly Item[],
  timeOf: (item: Item) => number,
): Item[] {
  const times = new Map(stored.map((item) => [item.id, timeOf(item)]));
  return imported.filter((item) => timeOf(item) > (times.get(item.id) ?? -Infinity));
}

/** Returns the clips to save. A later version replaces an earlier one, and versions that have diverged both stay. */
function mergedClip(stored: readonly Clip[], imported: Clip): Clip[] {
  const known = stored.find(({ id }) => id === imported.id);
  if (!known) return [imported];
  if (dequal(contentOfClip(known), contentOfClip(imported)) || known.past?.includes(imported.changedAt)) return [];
  if (imported.past?.includes(known.changedAt)) return [imported];
  return stored.some(({ id }) => id === asCopy(imported).id) ? [] : [asCopy(imported)];
}

/** Of two states of the same history, the later wins. Histories that have diverged are merged. */
function mergedCorrection(stored: SavedData, imported: Correction, importedOriginal: Original | undefined): Change[] {
  const { id } = imported;
  const known = stored.corrections.find((other) => other.id === id);
  const original = stored.originals.find((other) => other.id === id);
  const replace = (record: Correction, newOriginal?: Original): Change[] => [
    { store: 'corrections', id, record },
    ...(newOriginal ? [{ store: 'originals' as const, id, record: newOriginal }] : []),
  ];
  if (!known) return replace(imported, importedOriginal);
  const divergesAt = known.edits.findIndex(
    (edit, at) => at < imported.edits.length && !isSameJson(edit, imported.edits[at]),
  );
  if (divergesAt < 0) return imported.changedAt > known.changedAt ? replace(imported, importedOriginal) : [];
  const cues = (original ?? importedOriginal)?.cues ?? [];
  const base = { edits: known.edits, done: Math.min(divergesAt, known.done, imported.done) };
  const history = mergeHistories(cues, base, { ...imported, cues: importedOriginal?.cues ?? cues }, known);
  if (dequal(editsInForce(history), editsInForce(known))) return [];
  const changedAt = Math.max(known.changedAt, imported.changedAt) + 1;
  return replace({ ...known, ...history, changedAt }, original ? undefined : importedOriginal);
}

/** `renamed` maps the ids of imported records to the ids under which they are already stored. */
export function changesFor(
  stored: SavedData,
  imported: SavedData,
): { changes: Change[]; renamed: Map<string, string> } {
  const renamed = new Map([
    ...duplicatesOf(stored.attachments, imported.attachments, contentOfAttachment),
    ...duplicatesOf(stored.clips, imported.clips, contentOfClip),
  ]);
  const isNew = ({ id }: { id: string }): boolean => !renamed.has(id);
  const withStoredId = <Item extends { id: string }>(item: Item): Item => ({
    ...item,
    id: renamed.get(item.id) ?? item.id,
  });
  const records = {
    attachments: newerRecords(stored.attachments, imported.attachments.filter(isNew), () => 0),
    choices: newerRecords(stored.choices, imported.choices, () => 0),
    clips: imported.clips.filter(isNew).flatMap((clip) => mergedClip(stored.clips, clip)),
    transcripts: newerRecords(stored.transcripts, imported.transcripts, ({ savedAt }) => savedAt),
    videos: newerRecords(stored.videos, imported.videos, ({ addedAt }) => addedAt),
  };
  const originals = imported.originals.map(withStoredId);
  const changes = [
    ...Object.entries(records).flatMap(([store, items]) =>
      items.map((record) => ({ store, id: record.id, record }) as Change),
    ),
    ...imported.corrections.map(withStoredId).flatMap((correction) =>
      mergedCorrection(
        stored,
        correction,
        originals.find(({ id }) => id === correction.id),
      ),
    ),
  ];
  return { changes, renamed };
}
