import { batch, computed, signal } from '@preact/signals-core';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { coalesced, queue } from '@/lib/core/util/lifetime';
import { SAVED_DATA_CHANNEL, storageFailure } from '@/lib/storage/media/database';
import { type Entry, entryBytes, readEntries } from '@/lib/storage/media/entries';
import { type ClipList, readLists } from '@/lib/storage/media/lists';
import { Finder, type Result } from './finder';

/** How many results are loaded at a time. */
const PAGE_SIZE = 20;

/** The state of the library page. */
export class Library {
  /** Undefined until the entries have been loaded. */
  readonly entries = signal<Entry[] | undefined>(undefined);
  readonly lists = signal<ClipList[]>([]);
  readonly fault = signal<Fault | undefined>(undefined);
  readonly query = signal('');
  /** Undefined while there is no query, and until the first results arrive. */
  readonly found = signal<{ results: Result[]; hasMore: boolean } | undefined>(undefined);
  /** From 0 to 1 while texts are being indexed. */
  readonly indexing = signal<number | undefined>(undefined);
  readonly bytes = computed(() => (this.entries.value ?? []).reduce((sum, entry) => sum + entryBytes(entry), 0));
  readonly #finder = new Finder();
  readonly #enqueue = queue();
  readonly #channel = new BroadcastChannel(SAVED_DATA_CHANNEL);
  #search: { lifetime: AbortController; results: AsyncGenerator<Result>; loaded: Result[]; count: number } | undefined;

  constructor() {
    this.#channel.onmessage = coalesced(100, () => void this.refresh());
    void this.refresh();
  }

  async refresh(): Promise<void> {
    try {
      const [entries, lists] = await Promise.all([readEntries(), readLists()]);
      this.entries.value = entries;
      this.lists.value = lists;
      this.fault.value = undefined;
      this.#startSearch(this.#search?.count ?? PAGE_SIZE);
    } catch (error) {
      this.fault.value = faultOf(storageFailure(error));
    }
  }

  /** Loads or builds the search index. */
  prepare(): Promise<void> {
    return this.#enqueue(async () => {
      const onProgress = (share: number): void => {
        this.indexing.value = share;
      };
      await this.#finder.prepare(this.entries.value ?? [], onProgress).catch((error) => this.#fail(error));
      this.indexing.value = undefined;
    });
  }

  setQuery(query: string): void {
    this.query.value = query;
    this.#startSearch(PAGE_SIZE);
  }

  async showMore(count = PAGE_SIZE): Promise<void> {
    const search = this.#search;
    if (!search) return;
    search.count += count;
    await this.prepare();
    await this.#enqueue(async () => {
      // One result more than is shown is loaded, to learn whether there are more.
      while (search.loaded.length <= search.count) {
        const { done, value } = await search.results.next();
        if (done) break;
        search.loaded.push(value);
      }
      if (search !== this.#search) return;
      this.found.value = {
        results: search.loaded.slice(0, search.count),
        hasMore: search.loaded.length > search.count,
      };
    }).catch((error) => this.#fail(error));
  }

  #startSearch(count: number): void {
    this.#search?.lifetime.abort();
    this.#search = undefined;
    if (!this.query.value.trim()) {
      this.found.value = undefined;
      return;
    }
    const lifetime = new AbortController();
    const results = this.#finder.find(this.entries.value ?? [], this.query.value, lifetime.signal);
    this.#search = { lifetime, results, loaded: [], count: 0 };
    void this.showMore(count);
  }

  #fail(error: unknown): void {
    batch(() => {
      this.fault.value = faultOf(error);
      this.found.value = undefined;
    });
  }
}
