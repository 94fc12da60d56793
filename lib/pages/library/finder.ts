import { fold } from '@/lib/core/transcript/fold';
import { makeIndex, readIndex } from '@/lib/session/search-index/indexing';
import { signatureTestFor } from '@/lib/session/search-index/signature';
import type { Entry } from '@/lib/storage/media/entries';
import { type Hit, hitsIn } from './hits';
import { readPack, writePack } from './signature-pack';

/** How many entries' texts are loaded at once. */
const BATCH_SIZE = 24;
/** Up to this many signatures load as fast from their own records as from the pack. */
const MAX_UNPACKED = 30;

export interface Result {
  entry: Entry;
  hits: Hit[];
}

async function resultsIn(entries: readonly Entry[], phrase: string): Promise<Result[]> {
  const foldings = await readIndex('foldings', entries);
  const matching = entries
    .map((entry, at) => ({ entry, foldings: foldings[at] }))
    .filter((candidate) => candidate.foldings?.some((folded) => folded.includes(phrase)) ?? true);
  const texts = await readIndex(
    'texts',
    matching.map(({ entry }) => entry),
  );
  const results: Result[] = [];
  for (const [at, { entry, foldings: stored }] of matching.entries()) {
    const index = stored && texts[at] ? { foldings: stored, texts: texts[at] } : await makeIndex(entry.mediaKey);
    const hits = index?.texts.flatMap((text, textIndex) => hitsIn(text, index.foldings[textIndex] ?? '', phrase)) ?? [];
    if (hits.length > 0) results.push({ entry, hits });
  }
  return results;
}

/** Searches the library as the panel searches a transcript. It loads only the texts whose signatures fit. */
export class Finder {
  /** Keyed by the revision of their entry. */
  #signatures: Map<string, Uint8Array> | undefined;

  /** Loads the signatures that are not in memory yet, and builds those that are not in storage either. */
  async prepare(entries: readonly Entry[], onProgress?: (share: number) => void): Promise<void> {
    this.#signatures ??= await readPack();
    const known = this.#signatures;
    const missing = entries.filter(({ revision }) => !known.has(revision));
    const stored = await readIndex('signatures', missing);
    for (const [at, { mediaKey, revision }] of missing.entries()) {
      if (!stored[at]) onProgress?.(at / missing.length);
      const signature = stored[at] ?? (await makeIndex(mediaKey))?.signatures;
      if (signature) known.set(revision, signature);
    }
    if (missing.length <= MAX_UNPACKED) return;
    const current = new Set(entries.map(({ revision }) => revision));
    await writePack(new Map([...known].filter(([revision]) => current.has(revision))));
  }

  /** Yields the entries that contain the query, in the given order. They are searched lazily, a batch at a time. */
  async *find(entries: readonly Entry[], query: string, signal?: AbortSignal): AsyncGenerator<Result> {
    const phrase = fold(query).trim();
    const mayMatch = signatureTestFor(phrase);
    const candidates = entries.filter(({ revision }) => {
      const signature = this.#signatures?.get(revision);
      return phrase !== '' && (!signature || mayMatch(signature));
    });
    for (let from = 0; from < candidates.length && !signal?.aborted; from += BATCH_SIZE)
      yield* await resultsIn(candidates.slice(from, from + BATCH_SIZE), phrase);
  }
}
