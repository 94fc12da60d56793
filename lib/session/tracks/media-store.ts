import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { effectUntil } from '@/lib/core/util/effects';
import { Failure, type Fault, faultOf } from '@/lib/core/util/failure';
import { onAbort } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { indexSoon } from '@/lib/session/search-index/indexing';
import { SAVED_DATA_CHANNEL, storageFailure } from '@/lib/storage/media/database';
import { type Change, withChanges } from '@/lib/storage/media/merge';
import { NOTHING_SAVED, type SavedData } from '@/lib/storage/media/records';
import { loadSavedData, saveChanges } from '@/lib/storage/media/saved-data';

export interface MediaStoreOwner {
  /** Nothing from a private window is stored. */
  isPrivate(): Promise<boolean>;
  /** Undefined once the media has gone from the tab. */
  sourceOf(mediaKey: string): MediaOrigin | undefined;
}

/** The user's saved data for the chosen media. A change shows at once, and is written to storage afterwards. */
export class MediaStore {
  readonly #byMedia = signal<ReadonlyMap<string, SavedData>>(new Map());
  readonly #faults = signal<ReadonlyMap<string, Fault | undefined>>(new Map());
  /** By media key, the changes that are not stored yet. The next save includes them, so that no change is skipped. */
  readonly #unsaved = new Map<string, Change[]>();
  readonly #sources = new Map<string, MediaOrigin | undefined>();
  /** Includes media that is still loading, since that load may have started before another panel's change. */
  readonly #openedKeys = new Set<string>();
  readonly #otherPanels = new BroadcastChannel(SAVED_DATA_CHANNEL);
  /** The end of the chain of saves and loads, which run one at a time. */
  #queue = Promise.resolve();

  /** Undefined until the data has been loaded. */
  readonly saved = computed(() => this.#byMedia.value.get(this.mediaKey.value));
  readonly fault = computed(() => this.#faults.value.get(this.mediaKey.value));

  constructor(
    readonly mediaKey: ReadonlySignal<string>,
    private readonly owner: MediaStoreOwner,
    lifetime: AbortSignal,
  ) {
    effectUntil(lifetime, () => {
      if (mediaKey.value && !this.savedFor(mediaKey.value)) void this.#load(mediaKey.value);
    });
    // A save that is under way still has to notify the other panels.
    onAbort(lifetime, () => void this.#queue.finally(() => this.#otherPanels.close()));
    this.#otherPanels.onmessage = ({ data }: MessageEvent<string | null>) => {
      // The message is the key of the media that has changed, or null if all saved data has been deleted.
      if (data === null) this.#unsaved.clear();
      for (const key of this.#openedKeys) if (data === null || data === key) void this.#load(key);
    };
  }

  savedFor(mediaKey: string): SavedData | undefined {
    return this.#byMedia.peek().get(mediaKey);
  }

  /**
   * Applies and saves changes, and returns the fault if the save failed. A change with no `base` is taken to be made
   * from the current record.
   */
  async change(mediaKey: string, requested: readonly Change[]): Promise<Fault | undefined> {
    this.#sources.set(mediaKey, this.owner.sourceOf(mediaKey) ?? this.#sources.get(mediaKey));
    const isPrivate = this.owner.isPrivate();
    if (!this.savedFor(mediaKey)) await this.#load(mediaKey);
    const saved = this.savedFor(mediaKey) ?? NOTHING_SAVED;
    const changes = requested.map(
      (change) => ({ base: saved[change.store].find(({ id }) => id === change.id), ...change }) as Change,
    );
    this.#set(mediaKey, withChanges(saved, changes));
    this.#unsaved.set(mediaKey, [...(this.#unsaved.get(mediaKey) ?? []), ...changes]);
    const pending = this.#queue.then(async () => ((await isPrivate) ? undefined : this.#save(mediaKey)));
    this.#queue = pending.then(() => undefined);
    return pending;
  }

  /** Like `change`, but throws unless the changes were stored. Use this before telling the user "saved". */
  async save(mediaKey: string, changes: readonly Change[]): Promise<void> {
    const [fault, isPrivate] = await Promise.all([this.change(mediaKey, changes), this.owner.isPrivate()]);
    if (isPrivate) throw new Failure('privateKept');
    if (fault) throw new Failure(fault.code, fault.detail);
  }

  /** Tries again to store the changes whose save failed. */
  retry(): Promise<Fault | undefined> {
    return this.change(this.mediaKey.value, []);
  }

  async #save(mediaKey: string): Promise<Fault | undefined> {
    const changes = this.#unsaved.get(mediaKey) ?? [];
    if (changes.length === 0) return undefined;
    const fault = await saveChanges(mediaKey, changes, this.#sources.get(mediaKey)).then(() => undefined, faultOf);
    this.#setFault(mediaKey, fault);
    if (fault) return fault;
    this.#unsaved.set(mediaKey, this.#unsaved.get(mediaKey)?.slice(changes.length) ?? []);
    this.#otherPanels.postMessage(mediaKey);
    // Choices are not searched, and a transcript that is being generated changes with every chunk.
    const skipsIndexing = ({ store, record }: Change): boolean => store === 'choices' || (!!record && 'job' in record);
    if (!changes.every(skipsIndexing)) indexSoon(mediaKey);
    return undefined;
  }

  async #load(mediaKey: string): Promise<void> {
    this.#openedKeys.add(mediaKey);
    // Loads are queued with the saves, so that a load cannot bring back what a save has just replaced.
    this.#queue = this.#queue.then(async () => {
      const { saved, unreadable, entry } = await loadSavedData(mediaKey).catch((error) => {
        const isNewer = storageFailure(error).code === 'newerStorage';
        this.#setFault(mediaKey, { code: isNewer ? 'newerStorage' : 'unreadableRecord', detail: '' });
        return { saved: NOTHING_SAVED, unreadable: 0, entry: undefined };
      });
      this.#set(mediaKey, withChanges(saved, this.#unsaved.get(mediaKey) ?? []));
      if (unreadable > 0) this.#setFault(mediaKey, { code: 'unreadableRecord', detail: '' });
      if (entry && !entry.source.page) await this.#saveMissingSource(mediaKey);
    });
    await this.#queue;
  }

  /** Fills in the source of an entry that was saved by a release with no library. */
  async #saveMissingSource(mediaKey: string): Promise<void> {
    const source = this.owner.sourceOf(mediaKey);
    if (source?.page && !(await this.owner.isPrivate())) await saveChanges(mediaKey, [], source).catch(swallow());
  }

  #set(mediaKey: string, saved: SavedData): void {
    this.#byMedia.value = new Map(this.#byMedia.peek()).set(mediaKey, saved);
  }

  #setFault(mediaKey: string, fault: Fault | undefined): void {
    if (fault || this.#faults.peek().get(mediaKey))
      this.#faults.value = new Map(this.#faults.peek()).set(mediaKey, fault);
  }
}
