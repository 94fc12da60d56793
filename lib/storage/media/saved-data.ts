/** Reads and writes what the user has kept for one piece of media. */
import { dequal } from 'dequal';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { broadcast } from '@/lib/storage/broadcast';
import {
  database,
  type ReadTransaction,
  rangeOf,
  SAVED_DATA_CHANNEL,
  transact,
  type WriteTransaction,
} from './database';
import { deleteEntry, type Entry, noteInEntry, readEntry } from './entries';
import { listsIn, putList } from './lists';
import { type Change, isMergeable, withChanges } from './merge';
import { fromStored, NOTHING_SAVED, type SavedData, STORES, type StoreName, toStored } from './records';

export interface Loaded {
  saved: SavedData;
  /** Records that are damaged or from a newer release are counted, and left as they are. */
  unreadable: number;
}

export async function readSavedData(
  reading: ReadTransaction,
  mediaKey: string,
  stores: readonly StoreName[] = STORES,
): Promise<Loaded> {
  const all = await Promise.all(stores.map((store) => reading.objectStore(store).getAll(rangeOf(mediaKey))));
  const audio = stores.map((store, index) => (all[index] ?? []).flatMap((record) => fromStored(store, record) ?? []));
  return {
    saved: { ...NOTHING_SAVED, ...Object.fromEntries(stores.map((store, index) => [store, audio[index]])) },
    unreadable: all.flat().length - audio.flat().length,
  };
}

export async function loadSavedData(mediaKey: string, stores = STORES): Promise<Loaded & { entry: Entry | undefined }> {
  const reading = (await database()).transaction([...stores, 'entries']);
  const [loaded, entry] = await Promise.all([readSavedData(reading, mediaKey, stores), readEntry(reading, mediaKey)]);
  return { ...loaded, entry };
}

/** Writes the changes as they are, and keeps the media's entry true. */
export async function writeSavedData(
  writing: WriteTransaction,
  mediaKey: string,
  changes: readonly Change[],
  about: Pick<Partial<Entry>, 'source' | 'changedAt'>,
): Promise<void> {
  for (const { store, id, record } of changes) {
    const records = writing.objectStore(store);
    await (record ? records.put(toStored(record, mediaKey)) : records.delete([mediaKey, id]));
  }
  await noteInEntry(writing, mediaKey, changes, about);
}

/** The changes as they apply to what is stored now, which another panel may have changed since they were made. */
async function rebased(writing: WriteTransaction, mediaKey: string, changes: readonly Change[]): Promise<Change[]> {
  const read = async (stores: readonly StoreName[]): Promise<SavedData> =>
    (await readSavedData(writing, mediaKey, stores)).saved;
  const stores = [...new Set(changes.map(({ store }) => store))].filter(isMergeable);
  const stored = await read(stores);
  // An original is large, and needed only where two panels have edited one track.
  const isContested = ({ store, id, base }: Change): boolean =>
    store === 'corrections' &&
    !dequal(
      stored.corrections.find((other) => other.id === id),
      base,
    );
  const before = changes.some(isContested) ? await read([...stores, 'originals']) : stored;
  const after = withChanges(before, changes);
  const written = STORES.flatMap((store) =>
    after[store]
      .filter((record) => !(before[store] as readonly object[]).includes(record))
      .map((record) => ({ store, id: record.id, record })),
  );
  const deleted = changes.filter(({ store, id, record }) => !record && !after[store].some((other) => other.id === id));
  return [...deleted, ...written] as Change[];
}

/** A record that this release cannot read is not overwritten. It gets another id, for a release that can. */
async function moveUnreadableAside(
  writing: WriteTransaction,
  mediaKey: string,
  changes: readonly Change[],
): Promise<void> {
  for (const { store, id } of changes.filter(({ record, base }) => record && !base)) {
    const stored = await writing.objectStore(store).get([mediaKey, id]);
    if (stored && !fromStored(store, stored))
      await writing.objectStore(store).put({ ...stored, id: `${id} unreadable ${Date.now()}` });
  }
}

/** All of the changes or none. */
export function saveChanges(mediaKey: string, changes: readonly Change[], source?: MediaOrigin): Promise<void> {
  return transact(async (writing) => {
    await moveUnreadableAside(writing, mediaKey, changes);
    await writeSavedData(writing, mediaKey, await rebased(writing, mediaKey, changes), { source });
  });
}

export async function deleteSavedData(mediaKey: string): Promise<void> {
  await transact(async (writing) => {
    for (const store of STORES) await writing.objectStore(store).delete(rangeOf(mediaKey));
    await writing.objectStore('positions').delete(mediaKey);
    await deleteEntry(writing, mediaKey);
    for (const list of await listsIn(writing)) {
      const items = list.items.filter((item) => item.mediaKey !== mediaKey);
      if (items.length < list.items.length) await putList(writing, { ...list, items });
    }
  });
  broadcast(SAVED_DATA_CHANNEL, mediaKey);
}
