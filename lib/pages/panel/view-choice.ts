import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import type { TabSession } from '@/lib/session/tab/tab-session';

/** The two views that the panel opens by itself. Both are always offered. The view table names all the others. */
export const TRANSCRIPT_VIEW = 'transcript';
export const CLIPS_VIEW = 'clips';

/** Remembers which of the panel's views was chosen in each browser tab. */
export class ViewChoice {
  readonly #namesByTab = signal<ReadonlyMap<number | undefined, string>>(new Map());

  /** The view last chosen in the panel's tab, if any. The chosen player may not offer that view. */
  readonly name = computed(() => this.#namesByTab.value.get(this.tab.value?.tabId));

  constructor(private readonly tab: ReadonlySignal<TabSession | undefined>) {}

  choose(name: string): void {
    this.#namesByTab.value = new Map(this.#namesByTab.value).set(this.tab.value?.tabId, name);
  }
}
