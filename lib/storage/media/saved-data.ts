/** Reads and writes what the user has saved for one media item. */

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
import { deleteEntry, type Entry, readEntry, updateEntry } from './entries';
import { listsIn, putList } from './lists';
import { type Change, isMergeable, withChanges } from './merge';
import { fromStored, NOTHING_SAVED, type SavedData, STORES, type StoreName, toStored } from './records';

export interface Loaded {
  saved: SavedData;
  /** How many records are damaged or from a newer release. They stay in storage as they are. */
  unreadable: number;
}

export async function readSavedData(
  transaction: ReadTransaction,
  mediaKey: string,
  stores: readonly StoreName[] = STORES,
): Promise<Loaded> {
  const all = await Promise.all(stores.map((store) => transaction.objectStore(store).getAll(rangeOf(mediaKey))));
  const valid = stores.map((store, index) => (all[index] ?? []).flatMap((record) => fromStored(store, record) ?? []));
  return {
    saved: { ...NOTHING_SAVED, ...Object.fromEntries(stores.map((store, index) => [store, valid[index]])) },
    unreadable: all.flat().length - valid.flat().length,
  };
}

export async function loadSavedData(mediaKey: string, stores = STORES): Promise<Loaded & { entry: Entry | undefined }> {
  const transaction = (await database()).transaction([...stores, 'entries']);
  const [loaded, entry] = await Promise.all([
    readSavedData(transaction, mediaKey, stores),
    readEntry(transaction, mediaKey),
  ]);
  return { ...loaded, entry };
}

/** Writes the changes without merging, and updates the media's entry. */
export async function writeSavedData(
  transaction: WriteTransaction,
  mediaKey: string,
  changes: readonly Change[],
  entryFields: Pick<Partial<Entry>, 'source' | 'changedAt'>,
): Promise<void> {
  for (const { store, id, record } of changes) {
    const records = transaction.objectStore(store);
    if (record) await records.put(toStored(record, mediaKey));
    else await records.delete([mediaKey, id]);
  }
  await updateEntry(transaction, mediaKey, changes, entryFields);
}

/** Merges the changes with what is in storage, which another panel may have changed since they were made. */
async function rebased(transaction: WriteTransaction, mediaKey: string, changes: readonly Change[]): Promise<Change[]> {
  const read = async (stores: readonly StoreName[]): Promise<SavedData> =>
    (await readSavedData(transaction, mediaKey, stores)).saved;
  const stores = [...new Set(changes.map(({ store }) => store))].filter(isMergeable);
  const stored = await read(stores);
  // Originals are large, and are needed only if two panels have edited the same track.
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

/** A record that this release cannot read is never overwritten. It is moved to another id, for a release that can. */
async function moveUnreadableAside(
  transaction: WriteTransaction,
  mediaKey: string,
  changes: readonly Change[],
): Promise<void> {
  for (const { store, id } of changes.filter(({ record, base }) => record && !base)) {
    const stored = await transaction.objectStore(store).get([mediaKey, id]);
    if (stored && !fromStored(store, stored))
      await transaction.objectStore(store).put({ ...stored, id: `${id} unreadable ${Date.now()}` });
  }
}

/** Saves all of the changes or none. */
export function saveChanges(mediaKey: string, changes: readonly Change[], source?: MediaOrigin): Promise<void> {
  return transact(async (transaction) => {
    await moveUnreadableAside(transaction, mediaKey, changes);
    await writeSavedData(transaction, mediaKey, await rebased(transaction, mediaKey, changes), { source });
  });
}

export async function deleteSavedData(mediaKey: string): Promise<void> {
  await transact(async (transaction) => {
    for (const store of STORES) await transaction.objectStore(store).delete(rangeOf(mediaKey));
    await transaction.objectStore('positions').delete(mediaKey);
    await deleteEntry(transaction, mediaKey);
    for (const list of await listsIn(transaction)) {
      const items = list.items.filter((item) => item.mediaKey !== mediaKey);
      if (items.length < list.items.length) await putList(transaction, { ...list, items });
    }
  });
  broadcast(SAVED_DATA_CHANNEL, mediaKey);
}
