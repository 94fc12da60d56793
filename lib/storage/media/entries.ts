/** The library's catalogue: one small entry for each piece of media that the user has kept something for. */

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
  source: MEDIA_ORIGIN,
  changedAt: v.number(),
  /** New with each change. What is derived from the records names the one that it was made from. */
  revision: v.string(),
  /** The bytes of each record, by its store and its id with a space between. */
  sizes: v.record(v.string(), v.number()),
});

export type Entry = v.InferOutput<typeof ENTRY>;

/** Picking a track is part of watching, and an original only goes with a correction. */
const WORK: readonly StoreName[] = ['attachments', 'corrections', 'transcripts', 'clips', 'videos'];

export const INDEX_STORES = ['signatures', 'foldings', 'texts'] as const;
/** In `signatures`, the record that has a copy of all others. */
export const PACK_KEY = '';

export const UNKNOWN_ORIGIN: MediaOrigin = { title: '', service: '', page: '' };

function validEntry(record: { version?: unknown } | undefined): Entry | undefined {
  const result = record?.version === RECORD_VERSION ? v.safeParse(ENTRY, record) : undefined;
  return result?.success ? result.output : undefined;
}

/** The ids of the records that an entry has in some stores. */
export function idsIn({ sizes }: Pick<Entry, 'sizes'>, stores: readonly StoreName[]): string[] {
  const ids = Object.keys(sizes).flatMap((key) =>
    stores.flatMap((store) => (key.startsWith(`${store} `) ? key.slice(store.length + 1) : [])),
  );
  return [...new Set(ids)];
}

export function entryBytes({ sizes }: Entry): number {
  return Object.values(sizes).reduce((sum, size) => sum + size, 0);
}

export async function readEntry(reading: ReadTransaction, mediaKey: string): Promise<Entry | undefined> {
  return validEntry(await reading.objectStore('entries').get(mediaKey));
}

/** The latest first. One that is damaged is made anew from its records, so that they stay within reach. */
export async function readEntries(): Promise<Entry[]> {
  const mend = (mediaKey: string): Promise<Entry | undefined> =>
    transact((writing) => noteInEntry(writing, mediaKey, [], {}).then(() => readEntry(writing, mediaKey)));
  const reading = (await (await database()).getAll('entries')).map(
    (record) =>
      validEntry(record) ?? (record.version > RECORD_VERSION ? undefined : mend(record.mediaKey).catch(swallow())),
  );
  return (await Promise.all(reading)).filter((entry) => entry !== undefined).sort((a, b) => b.changedAt - a.changedAt);
}

/** For media with no entry, the sizes of its records, other than those just written. */
async function measure(
  reading: ReadTransaction,
  mediaKey: string,
  changes: readonly Change[],
): Promise<Entry['sizes']> {
  const sizes: Entry['sizes'] = {};
  for (const store of [...WORK, 'originals']) {
    const records = reading.objectStore(store);
    for (const key of (await records.getAllKeys(rangeOf(mediaKey))) as [string, string][]) {
      const isWritten = changes.some((change) => change.store === store && change.id === key[1]);
      if (!isWritten) sizes[`${store} ${key[1]}`] = sizeOf(await records.get(key));
    }
  }
  return sizes;
}

/** With all that is derived from its records. */
export async function deleteEntry(writing: WriteTransaction, mediaKey: string): Promise<void> {
  for (const store of ['entries', ...INDEX_STORES]) await writing.objectStore(store).delete(mediaKey);
  await writing.objectStore('signatures').delete(PACK_KEY);
}

/** An entry comes with the first piece of work, and goes with the last. */
export async function noteInEntry(
  writing: WriteTransaction,
  mediaKey: string,
  changes: readonly Change[],
  { source, changedAt }: Pick<Partial<Entry>, 'source' | 'changedAt'>,
): Promise<void> {
  const known = await readEntry(writing, mediaKey);
  const work = changes.filter(({ store }) => store !== 'choices');
  const sizes = { ...(known?.sizes ?? (await measure(writing, mediaKey, changes))) };
  for (const { store, id, record } of work) {
    if (record) sizes[`${store} ${id}`] = sizeOf(record);
    else delete sizes[`${store} ${id}`];
  }
  if (idsIn({ sizes }, WORK).length === 0) {
    if (known) await deleteEntry(writing, mediaKey);
    return;
  }
  const untouched = work.length === 0 ? known : undefined;
  const isSameText = untouched && (source ?? untouched.source).title === untouched.source.title;
  const entry: Entry = {
    mediaKey,
    source: source ?? known?.source ?? UNKNOWN_ORIGIN,
    changedAt: changedAt ?? untouched?.changedAt ?? Date.now(),
    revision: isSameText ? untouched.revision : randomId(),
    sizes,
  };
  await writing.objectStore('entries').put(toStored(entry, mediaKey));
}
