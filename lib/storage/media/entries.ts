/** The library's catalogue: one small entry for each media item that the user has saved something for. */

import * as v from 'valibot';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { MEDIA_ORIGIN } from '@/lib/core/clips/media-origin';
import { swallow } from '@/lib/core/util/log';
import { randomId } from '@/lib/core/util/random-id';
import { database, type ReadTransaction, rangeOf, transact, type WriteTransaction } from './database';
import type { Change } from './merge';
import { RECORD_VERSION, type StoreName, toStored } from './records';
import { sizeOf } from './size';

const ENTRY = v.object({
  mediaKey: v.string(),
  /** Where the media was found. */
  source: MEDIA_ORIGIN,
  changedAt: v.number(),
  /** A random id that is new with each change. Derived data names the revision that it was made from. */
  revision: v.string(),
  /** The size of each record in bytes, under the key `<store> <id>`. */
  sizes: v.record(v.string(), v.number()),
});

export type Entry = v.InferOutput<typeof ENTRY>;

/**
 * The stores that put media in the library.
 * Picking a track is only watching, and an original goes with a correction.
 */
const WORK_STORES: readonly StoreName[] = ['attachments', 'corrections', 'transcripts', 'clips', 'videos'];

/** The search index, which is derived from the records: Bloom filters, text folded for matching, and text to show. */
export const INDEX_STORES = ['signatures', 'foldings', 'texts'] as const;
/** The key of the record in `signatures` that holds a copy of all the other signatures. */
export const PACK_KEY = '';

export const UNKNOWN_ORIGIN: MediaOrigin = { title: '', service: '', page: '' };

function validEntry(record: { version?: unknown } | undefined): Entry | undefined {
  const result = record?.version === RECORD_VERSION ? v.safeParse(ENTRY, record) : undefined;
  return result?.success ? result.output : undefined;
}

/** The ids of the records that an entry has in the given stores. */
export function idsIn({ sizes }: Pick<Entry, 'sizes'>, stores: readonly StoreName[]): string[] {
  const ids = Object.keys(sizes).flatMap((key) =>
    stores.flatMap((store) => (key.startsWith(`${store} `) ? key.slice(store.length + 1) : [])),
  );
  return [...new Set(ids)];
}

export function entryBytes({ sizes }: Entry): number {
  return Object.values(sizes).reduce((sum, size) => sum + size, 0);
}

export async function readEntry(transaction: ReadTransaction, mediaKey: string): Promise<Entry | undefined> {
  return validEntry(await transaction.objectStore('entries').get(mediaKey));
}

/** The latest first. A damaged entry is rebuilt from its records, so that the user can still reach them. */
export async function readEntries(): Promise<Entry[]> {
  const rebuild = (mediaKey: string): Promise<Entry | undefined> =>
    transact(async (transaction) => {
      await updateEntry(transaction, mediaKey, [], {});
      return readEntry(transaction, mediaKey);
    });
  const records = await (await database()).getAll('entries');
  const pending = records.map((record) => {
    const entry = validEntry(record);
    if (entry) return entry;
    const isFromNewerRelease = record.version > RECORD_VERSION;
    return isFromNewerRelease ? undefined : rebuild(record.mediaKey).catch(swallow());
  });
  return (await Promise.all(pending)).filter((entry) => entry !== undefined).sort((a, b) => b.changedAt - a.changedAt);
}

/** Measures the records of media that has no entry, except for the records that `changes` has just written. */
async function measure(
  transaction: ReadTransaction,
  mediaKey: string,
  changes: readonly Change[],
): Promise<Entry['sizes']> {
  const sizes: Entry['sizes'] = {};
  for (const store of [...WORK_STORES, 'originals']) {
    const records = transaction.objectStore(store);
    for (const key of (await records.getAllKeys(rangeOf(mediaKey))) as [string, string][]) {
      const isWritten = changes.some((change) => change.store === store && change.id === key[1]);
      if (!isWritten) sizes[`${store} ${key[1]}`] = sizeOf(await records.get(key));
    }
  }
  return sizes;
}

/** Deletes an entry together with its search index. */
export async function deleteEntry(transaction: WriteTransaction, mediaKey: string): Promise<void> {
  for (const store of ['entries', ...INDEX_STORES]) await transaction.objectStore(store).delete(mediaKey);
  await transaction.objectStore('signatures').delete(PACK_KEY);
}

/** Updates an entry after changes. The entry is created with the user's first saved work, and deleted with the last. */
export async function updateEntry(
  transaction: WriteTransaction,
  mediaKey: string,
  changes: readonly Change[],
  { source, changedAt }: Pick<Partial<Entry>, 'source' | 'changedAt'>,
): Promise<void> {
  const known = await readEntry(transaction, mediaKey);
  const work = changes.filter(({ store }) => store !== 'choices');
  const sizes = { ...(known?.sizes ?? (await measure(transaction, mediaKey, changes))) };
  for (const { store, id, record } of work) {
    if (record) sizes[`${store} ${id}`] = sizeOf(record);
    else delete sizes[`${store} ${id}`];
  }
  if (idsIn({ sizes }, WORK_STORES).length === 0) {
    if (known) await deleteEntry(transaction, mediaKey);
    return;
  }
  const untouched = work.length === 0 ? known : undefined;
  // The search index covers the records and the title, so it stays valid if neither has changed.
  const isSameText = untouched && (source ?? untouched.source).title === untouched.source.title;
  const entry: Entry = {
    mediaKey,
    source: source ?? known?.source ?? UNKNOWN_ORIGIN,
    changedAt: changedAt ?? untouched?.changedAt ?? Date.now(),
    revision: isSameText ? untouched.revision : randomId(),
    sizes,
  };
  await transaction.objectStore('entries').put(toStored(entry, mediaKey));
}
