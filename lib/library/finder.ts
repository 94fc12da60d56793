import type { Entry } from '@/lib/storage/entries';
import { fold } from '@/lib/transcript/fold';
import { type Hit, hitsIn } from './hits';
import { makeIndex, readSignatures, readTexts, type Signature } from './indexing';
import { sieveFor } from './signature';

export interface Result {
  entry: Entry;
  hits: Hit[];
}

/** Searches the library as the panel searches a transcript. It loads only the texts whose signatures fit. */
export class Finder {
  readonly #signatures = new Map<string, Signature>();

  /** Gets the signatures that it lacks, and makes those that storage lacks too. */
  async prepare(entries: readonly Entry[], onProgress?: (share: number) => void): Promise<void> {
    const lacking = (): Entry[] =>
      entries.filter(({ mediaKey, revision }) => this.#signatures.get(mediaKey)?.revision !== revision);
    for (const [mediaKey, signature] of await readSignatures(lacking())) this.#signatures.set(mediaKey, signature);
    const stale = lacking();
    for (const [done, { mediaKey }] of stale.entries()) {
      onProgress?.(done / stale.length);
      const index = await makeIndex(mediaKey);
      if (index) this.#signatures.set(mediaKey, index.signature);
    }
  }

  /** The entries that have the phrase, in their order. Each is looked for only when it is asked for. */
  async *find(entries: readonly Entry[], query: string, signal?: AbortSignal): AsyncGenerator<Result> {
    const mayHave = sieveFor(fold(query).trim());
    for (const entry of entries) {
      if (signal?.aborted) return;
      const signature = this.#signatures.get(entry.mediaKey);
      if (signature?.revision === entry.revision && !mayHave(signature.bits)) continue;
      const hits = (await readTexts(entry)).flatMap((text) => hitsIn(text, query));
      if (hits.length > 0) yield { entry, hits };
    }
  }
}
