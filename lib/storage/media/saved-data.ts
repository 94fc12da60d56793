/** Reads and writes what the user has kept for one piece of media. */
import { dequal } from 'dequal';
import type { Source } from '@/lib/core/clips/media-origin';
import { broadcast } from '@/lib/storage/broadcast';
import { database, KEPT_CHANNEL, type Reading, rangeOf, transact, type Writing } from './database';
import { deleteEntry, type Entry, noteInEntry, readEntry } from './entries';
import { listsIn, putList } from './lists';
import { type Change, isMergeable, withChanges } from './merge';
import { fromStored, type Kept, NOTHING_KEPT, STORES, type StoreName, toStored } from './records';

export interface Loaded {
  kept: Kept;
  /** Records that are damaged or from a newer release are counted, and left as they are. */
  unreadable: number;
}

export async function readKept(
  reading: Reading,
  mediaKey: string,
  stores: readonly StoreName[] = STORES,
): Promise<Loaded> {
  const all = await Promise.all(stores.map((store) => reading.objectStore(store).getAll(rangeOf(mediaKey))));
  const sound = stores.map((store, index) => (all[index] ?? []).flatMap((record) => fromStored(store, record) ?? []));
  return {
    kept: { ...NOTHING_KEPT, ...Object.fromEntries(stores.map((store, index) => [store, sound[index]])) },
    unreadable: all.flat().length - sound.flat().length,
  };
}

export async function loadKept(mediaKey: string, stores = STORES): Promise<Loaded & { entry: Entry | undefined }> {
  const reading = (await database()).transaction([...stores, 'entries']);
  const [loaded, entry] = await Promise.all([readKept(reading, mediaKey, stores), readEntry(reading, mediaKey)]);
  return { ...loaded, entry };
}

/** Writes the changes as they are, and keeps the media's entry true. */
export async function writeKept(
  writing: Writing,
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
async function rebased(writing: Writing, mediaKey: string, changes: readonly Change[]): Promise<Change[]> {
  const read = async (stores: readonly StoreName[]): Promise<Kept> => (await readKept(writing, mediaKey, stores)).kept;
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
async function moveUnreadableAside(writing: Writing, mediaKey: string, changes: readonly Change[]): Promise<void> {
  for (const { store, id } of changes.filter(({ record, base }) => record && !base)) {
    const stored = await writing.objectStore(store).get([mediaKey, id]);
    if (stored && !fromStored(store, stored))
      await writing.objectStore(store).put({ ...stored, id: `${id} unreadable ${Date.now()}` });
  }
}

/** All of the changes or none. */
export function saveChanges(mediaKey: string, changes: readonly Change[], source?: Source): Promise<void> {
  return transact(async (writing) => {
    await moveUnreadableAside(writing, mediaKey, changes);
    await writeKept(writing, mediaKey, await rebased(writing, mediaKey, changes), { source });
  });
}

export async function deleteKept(mediaKey: string): Promise<void> {
  await transact(async (writing) => {
    for (const store of STORES) await writing.objectStore(store).delete(rangeOf(mediaKey));
    await writing.objectStore('positions').delete(mediaKey);
    await deleteEntry(writing, mediaKey);
    for (const list of await listsIn(writing)) {
      const items = list.items.filter((item) => item.mediaKey !== mediaKey);
      if (items.length < list.items.length) await putList(writing, { ...list, items });
    }
  });
  broadcast(KEPT_CHANNEL, mediaKey);
}
