import { computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals-core';
import type { Clip } from '@/lib/core/clips/clip';
import { clipName, inOrder, rankAt } from '@/lib/core/clips/clip';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { MediaStore } from '@/lib/session/tracks/media-store';
import { rethrowForDroppedChange, SAVED_DATA_CHANNEL } from '@/lib/storage/media/database';
import { UNKNOWN_ORIGIN } from '@/lib/storage/media/entries';
import {
  type ClipList,
  changeList,
  clipsOf,
  type FoundClip,
  readLists,
  withItem,
  withoutItem,
} from '@/lib/storage/media/lists';

interface Removal {
  name: string;
  undo(): Promise<void>;
}

/** The clips that the panel shows: either the chosen media's, or one of the user's lists, which may span any media. */
export class ShownList {
  readonly lists = signal<ClipList[]>([]);
  /** The removals that can be undone, oldest first. */
  readonly removals = signal<readonly Removal[]>([]);
  readonly #pickedId = signal('');
  readonly #listed = signal<{ id: string; clips: FoundClip[] }>({ id: '', clips: [] });
  readonly #channel = new BroadcastChannel(SAVED_DATA_CHANNEL);
  readonly #enqueue = queue();
  /** While a change is pending, the order in storage is older than the order that is shown. */
  #pendingChanges = 0;
  /** For each new clip that could not be saved, a function that adds the clip to its list once saving succeeds. */
  readonly #deferredAdds: (() => Promise<void> | undefined)[] = [];
  readonly #ownClips = computed(() => this.mediaStore.saved.value?.clips ?? []);

  /** The list that the user has picked. Undefined while the chosen media's clips are shown. */
  readonly list = computed(() => this.lists.value.find(({ id }) => id === this.#pickedId.value));

  readonly clips = computed((): FoundClip[] => {
    if (this.list.value) return this.#listed.value.id === this.list.value.id ? this.#listed.value.clips : [];
    const mediaKey = this.mediaStore.mediaKey.value;
    const source = this.source.value ?? UNKNOWN_ORIGIN;
    return inOrder(this.#ownClips.value).map((clip) => ({ mediaKey, source, clip }));
  });

  constructor(
    private readonly mediaStore: MediaStore,
    private readonly source: ReadonlySignal<MediaOrigin | undefined>,
    private readonly isPrivate: () => Promise<boolean>,
    isVisible: ReadonlySignal<boolean>,
  ) {
    this.#channel.onmessage = () => {
      if (isVisible.peek()) void this.#refresh();
    };
    effect(() => {
      if (isVisible.value) void this.#refresh();
    });
    effect(() => {
      if (mediaStore.fault.value) return;
      for (const addToList of this.#deferredAdds.splice(0)) untracked(addToList)?.catch(swallow());
    });
  }

  async pick(id: string): Promise<void> {
    this.#pickedId.value = id;
    await this.#refresh();
  }

  async createList(typed: string): Promise<void> {
    const list = { id: crypto.randomUUID(), name: this.#validName(typed), items: [] };
    await this.#changeList(list.id, () => list);
    await this.pick(list.id);
  }

  async renameList({ id }: ClipList, typed: string): Promise<void> {
    const name = this.#validName(typed, id);
    await this.#changeList(id, (list) => list && { ...list, name });
  }

  async deleteList({ id, name }: ClipList): Promise<void> {
    let deleted: ClipList | undefined;
    await this.#changeList(id, (list) => {
      deleted = list;
      return undefined;
    });
    this.#rememberRemoval(name, () => this.#changeList(id, () => deleted));
  }

  addTo(listId: string, { mediaKey, clip }: Omit<FoundClip, 'source'>, before?: string): Promise<void> {
    return this.#changeList(listId, (list) => list && withItem(list, { mediaKey, clipId: clip.id }, before));
  }

  /** Saves a new clip, and adds it to the picked list if there is one. */
  async add(mediaKey: string, clip: Clip, before?: string): Promise<void> {
    const list = this.list.value;
    const saving = this.#write(mediaKey, before && !list ? { ...clip, rank: this.#rankBefore(clip, before) } : clip);
    const addToList = (): Promise<void> | undefined => list && this.addTo(list.id, { mediaKey, clip }, before);
    await saving.catch((error) => {
      this.#deferredAdds.push(addToList);
      throw error;
    });
    await addToList();
  }

  replace(mediaKey: string, base: Clip, clip: Clip): Promise<void> {
    return this.#write(mediaKey, clip, base);
  }

  /** `to` is the clip's index after the move. */
  move(found: FoundClip, to: number): Promise<void> {
    const { mediaKey, clip } = found;
    const others = this.clips.value.filter((other) => other.clip.id !== clip.id);
    const before = others[to]?.clip.id;
    const list = this.list.value;
    if (!list) return this.#write(mediaKey, { ...clip, rank: this.#rankBefore(clip, before) });
    // The new order is shown at once, so that the next key press builds on it.
    this.#listed.value = { id: list.id, clips: others.toSpliced(to, 0, found) };
    return this.addTo(list.id, found, before);
  }

  /** Takes the clip out of the picked list. If no list is picked, deletes the clip. */
  async remove(found: FoundClip): Promise<void> {
    const { mediaKey, clip } = found;
    const list = this.list.value;
    if (!list) {
      this.#rememberRemoval(clipName(clip), () => this.#write(mediaKey, clip));
      await this.mediaStore.save(mediaKey, [{ store: 'clips', id: clip.id }]);
      return;
    }
    let next: string | undefined;
    await this.#changeList(list.id, (stored) => {
      next = stored?.items.find((_, at) => stored.items[at - 1]?.clipId === clip.id)?.clipId;
      return stored && withoutItem(stored, clip.id);
    });
    this.#rememberRemoval(clipName(clip), () => this.addTo(list.id, found, next));
  }

  async undo(): Promise<void> {
    const removal = this.removals.value.at(-1);
    await removal?.undo().catch((error) => {
      // In a private window the clip is restored, although it is not saved.
      if (faultOf(error).code !== 'privateKept') throw error;
    });
    this.removals.value = this.removals.value.filter((other) => other !== removal);
  }

  #rememberRemoval(name: string, undo: Removal['undo']): void {
    this.removals.value = [...this.removals.value, { name, undo }];
  }

  /** Clips that start together share a rank, so the tied clips after the insertion point are moved to make room. */
  #rankBefore(clip: Clip, before: string | undefined): number {
    const others = inOrder(this.#ownClips.value).filter(({ id }) => id !== clip.id);
    const found = others.findIndex(({ id }) => id === before);
    const index = found < 0 ? others.length : found;
    const tied = others.slice(index).filter(({ rank }) => rank === others[index - 1]?.rank);
    const rank = rankAt(others.toSpliced(index, tied.length), index);
    const ceiling = others[index + tied.length]?.rank ?? rank + 1;
    const moved = tied.map((other) => ({ ...other, rank: (rank + ceiling) / 2 }));
    const changes = moved.map((record) => ({ store: 'clips' as const, id: record.id, record }));
    if (changes.length > 0) void this.mediaStore.change(this.mediaStore.mediaKey.value, changes);
    return rank;
  }

  #validName(typed: string, ownId?: string): string {
    const name = typed.trim();
    if (!name) throw new Failure('needsListName');
    if (this.lists.value.some((list) => list.name === name && list.id !== ownId)) throw new Failure('listExists', name);
    return name;
  }

  #write(mediaKey: string, record: Clip, base?: Clip): Promise<void> {
    return this.mediaStore.save(mediaKey, [{ store: 'clips', id: record.id, record, ...(base && { base }) }]);
  }

  async #changeList(id: string, change: Parameters<typeof changeList>[1]): Promise<void> {
    this.#pendingChanges++;
    try {
      await this.#enqueue(async () => {
        if (await this.isPrivate()) throw new Failure('privateLists');
        await changeList(id, change).catch(rethrowForDroppedChange);
      });
    } finally {
      this.#pendingChanges--;
      await this.#refresh();
    }
  }

  /** Errors are only logged, since the `MediaStore` reports a database that cannot be read. */
  #refresh(): Promise<void> {
    return this.#enqueue(async () => {
      const lists = await readLists();
      const { id = '', items = [] } = lists.find((list) => list.id === this.#pickedId.peek()) ?? {};
      const clips = await clipsOf(items);
      if (this.#pendingChanges > 0) return;
      this.#listed.value = { id, clips };
      this.lists.value = lists;
    }).catch(swallow());
  }
}
