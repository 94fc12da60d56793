import { computed, effect, type ReadonlySignal, signal } from '@preact/signals-core';
import { type Fault, faultOf } from '@/lib/failure';
import { type Change, KEPT_CHANNEL, type Kept, loadKept, saveChanges, withChanges } from '@/lib/storage/database';

const NOTHING: Kept = { attachments: [], corrections: [], originals: [], choices: [], videos: [] };

/** What the user has kept for the chosen media. A change shows at once, and is saved behind it. */
export class Shelf {
  readonly #byMedia = signal<ReadonlyMap<string, Kept>>(new Map());
  readonly #faults = signal<ReadonlyMap<string, Fault | undefined>>(new Map());
  /** By media: changes that storage has not taken. They go with the next save, so that it never has a gap. */
  readonly #unsaved = new Map<string, Change[]>();
  readonly #otherPanels = new BroadcastChannel(KEPT_CHANNEL);
  #saving = Promise.resolve();

  /** Undefined until it has been read. */
  readonly kept = computed(() => this.#byMedia.value.get(this.mediaKey.value));
  readonly fault = computed(() => this.#faults.value.get(this.mediaKey.value));

  constructor(
    readonly mediaKey: ReadonlySignal<string>,
    /** Nothing from a private window is stored. */
    private readonly isPrivate: () => Promise<boolean>,
  ) {
    effect(() => void (mediaKey.value && !this.keptFor(mediaKey.value) && this.#load(mediaKey.value)));
    this.#otherPanels.onmessage = ({ data }: MessageEvent<string | null>) => {
      if (data === null) this.#unsaved.clear();
      for (const key of this.#byMedia.peek().keys()) if (key === (data ?? key)) void this.#load(key);
    };
  }

  keptFor(mediaKey: string): Kept | undefined {
    return this.#byMedia.peek().get(mediaKey);
  }

  close(): void {
    this.#otherPanels.close();
  }

  async change(mediaKey: string, changes: readonly Change[]): Promise<void> {
    if (!this.keptFor(mediaKey)) await this.#load(mediaKey);
    this.#set(mediaKey, withChanges(this.keptFor(mediaKey) ?? NOTHING, changes));
    this.#unsaved.set(mediaKey, [...(this.#unsaved.get(mediaKey) ?? []), ...changes]);
    const isPrivate = this.isPrivate();
    this.#saving = this.#saving.then(async () => ((await isPrivate) ? undefined : this.#save(mediaKey)));
    await this.#saving;
  }

  async #save(mediaKey: string): Promise<void> {
    const changes = this.#unsaved.get(mediaKey) ?? [];
    if (changes.length === 0) return;
    try {
      await saveChanges(mediaKey, changes);
      this.#unsaved.set(mediaKey, this.#unsaved.get(mediaKey)?.slice(changes.length) ?? []);
      this.#otherPanels.postMessage(mediaKey);
      this.#setFault(mediaKey, undefined);
    } catch (error) {
      this.#setFault(mediaKey, faultOf(error));
    }
  }

  async #load(mediaKey: string): Promise<void> {
    // In turn with the saves, so that it cannot bring back what one of them has just replaced.
    this.#saving = this.#saving.then(async () => {
      const { kept, unreadable } = await loadKept(mediaKey).catch(() => ({ kept: NOTHING, unreadable: 1 }));
      this.#set(mediaKey, withChanges(kept, this.#unsaved.get(mediaKey) ?? []));
      if (unreadable > 0) this.#setFault(mediaKey, { code: 'unreadableRecord', detail: '' });
    });
    await this.#saving;
  }

  #set(mediaKey: string, kept: Kept): void {
    this.#byMedia.value = new Map(this.#byMedia.peek()).set(mediaKey, kept);
  }

  #setFault(mediaKey: string, fault: Fault | undefined): void {
    if (fault || this.#faults.peek().get(mediaKey))
      this.#faults.value = new Map(this.#faults.peek()).set(mediaKey, fault);
  }
}
