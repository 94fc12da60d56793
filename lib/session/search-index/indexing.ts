/** The search index: for each entry its texts, their folded form and its signature. What is stale is made anew. */

import { coalesced } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { database, transact } from '@/lib/storage/media/database';
import { type Entry, entryBytes, INDEX_STORES, readEntry } from '@/lib/storage/media/entries';
import { loadSavedData } from '@/lib/storage/media/saved-data';
import { signatureOf } from './signature';
import { type Text, textsOf } from './texts';

/** Raise it when the texts, their folding or the signatures change. Every index is then made anew. */
export const INDEX_VERSION = 1;
const QUIET_TIME = 5000;
/** Indexing more would stall a panel, so the library does it before its next search. */
const MAX_BYTES_IN_PANEL = 2_000_000;

/** By store. They are apart since a search needs the signatures of all, the foldings of some and the texts of few. */
export interface Index {
  signatures: Uint8Array;
  foldings: string[];
  texts: Text[];
}

/** It gives the index even where storage refuses it, so that search works on a full disk. */
export async function makeIndex(mediaKey: string): Promise<Index | undefined> {
  const { saved, entry } = await loadSavedData(mediaKey);
  if (!entry) return undefined;
  const { revision, source } = entry;
  const { texts, folded } = await textsOf(source, saved);
  const index: Index = { signatures: signatureOf(folded), foldings: folded, texts };
  await transact(async (writing) => {
    if ((await readEntry(writing, mediaKey))?.revision !== revision) return;
    for (const store of INDEX_STORES)
      await writing.objectStore(store).put({ version: INDEX_VERSION, mediaKey, revision, content: index[store] });
  }).catch(swallow());
  return index;
}

/** One part of the index for each entry, or undefined where it is missing or stale. */
export async function readIndex<Part extends keyof Index>(
  part: Part,
  entries: readonly Entry[],
): Promise<(Index[Part] | undefined)[]> {
  if (entries.length === 0) return [];
  const { store } = (await database()).transaction(part);
  const reading = entries.map(async ({ mediaKey, revision }) => {
    const record = await store.get(mediaKey);
    const isValid = part === 'signatures' ? record?.content instanceof Uint8Array : Array.isArray(record?.content);
    return isValid && record.version === INDEX_VERSION && record.revision === revision ? record.content : undefined;
  });
  return Promise.all(reading);
}

const changed = new Set<string>();

async function indexChanged(): Promise<void> {
  for (const mediaKey of changed) {
    changed.delete(mediaKey);
    const entry = await readEntry((await database()).transaction(['entries']), mediaKey);
    if (entry && entryBytes(entry) <= MAX_BYTES_IN_PANEL) await makeIndex(mediaKey);
  }
}

// Whatever this leaves undone, the next search does.
const indexChangedSoon = coalesced(QUIET_TIME, () => void indexChanged().catch(swallow()));

/** Spares the next search the work. */
export function indexSoon(mediaKey: string): void {
  changed.add(mediaKey);
  indexChangedSoon();
}
