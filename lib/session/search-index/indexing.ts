/** The search index: for each entry its texts, their folded form and its signature. Stale records are rebuilt. */

import { coalesced } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { database, transact } from '@/lib/storage/media/database';
import { type Entry, entryBytes, INDEX_STORES, readEntry } from '@/lib/storage/media/entries';
import { loadSavedData } from '@/lib/storage/media/saved-data';
import { signatureOf } from './signature';
import { type Text, textsOf } from './texts';

/** Raise this when the texts, their folding or the signatures change. Every index is then rebuilt. */
export const INDEX_VERSION = 1;
const INDEX_DELAY_MS = 5000;
/** Indexing a larger entry would stall a panel, so the library indexes it before the next search. */
const MAX_BYTES_IN_PANEL = 2_000_000;

/**
 * Each field has its own store, since a search needs the signatures of all entries, the foldings of some and the texts
 * of few.
 */
export interface Index {
  signatures: Uint8Array;
  foldings: string[];
  texts: Text[];
}

/** Builds and stores an entry's index. Returns it even if storing fails, so that search works on a full disk. */
export async function makeIndex(mediaKey: string): Promise<Index | undefined> {
  const { saved, entry } = await loadSavedData(mediaKey);
  if (!entry) return undefined;
  const { revision, source } = entry;
  const { texts, folded } = await textsOf(source, saved);
  const index: Index = { signatures: signatureOf(folded), foldings: folded, texts };
  await transact(async (transaction) => {
    if ((await readEntry(transaction, mediaKey))?.revision !== revision) return;
    for (const store of INDEX_STORES)
      await transaction.objectStore(store).put({ version: INDEX_VERSION, mediaKey, revision, content: index[store] });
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
  const pending = entries.map(async ({ mediaKey, revision }) => {
    const record = await store.get(mediaKey);
    const isValid = part === 'signatures' ? record?.content instanceof Uint8Array : Array.isArray(record?.content);
    return isValid && record.version === INDEX_VERSION && record.revision === revision ? record.content : undefined;
  });
  return Promise.all(pending);
}

const changedKeys = new Set<string>();

async function indexChanged(): Promise<void> {
  for (const mediaKey of changedKeys) {
    changedKeys.delete(mediaKey);
    const entry = await readEntry((await database()).transaction(['entries']), mediaKey);
    if (entry && entryBytes(entry) <= MAX_BYTES_IN_PANEL) await makeIndex(mediaKey);
  }
}

// The next search indexes whatever this leaves undone.
const indexChangedSoon = coalesced(INDEX_DELAY_MS, () => void indexChanged().catch(swallow()));

/** Schedules an entry for indexing, which spares the next search that work. */
export function indexSoon(mediaKey: string): void {
  changedKeys.add(mediaKey);
  indexChangedSoon();
}
