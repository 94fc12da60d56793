import { signal } from '@preact/signals-core';
import browser from 'webextension-polyfill';
import type { Excerpt } from '@/lib/aids/excerpt/excerpt';
import { askForRun, type Skip, watchRun } from '@/lib/clips/run';
import { faultOf } from '@/lib/failure';
import { randomId } from '@/lib/random-id';
import type { Entry } from '@/lib/storage/entries';

/** Has the background open the page of some media and take its player to a time. */
export class Opener {
  /** Why the last one could not be opened. */
  readonly failure = signal<Skip | undefined>(undefined);
  #asked = '';

  constructor() {
    watchRun((run) => {
      if (run?.stops[0]?.id === this.#asked) this.failure.value = run.skipped[0];
    });
  }

  async open({ mediaKey, source }: Entry, name: string, excerpt: Excerpt): Promise<void> {
    this.#asked = randomId();
    this.failure.value = undefined;
    try {
      const tabId = (await browser.tabs.getCurrent()).id ?? browser.tabs.TAB_ID_NONE;
      await askForRun('startRun', {
        stops: [{ id: this.#asked, name, mediaKey, source, excerpt }],
        index: 0,
        tabId,
        plays: false,
      });
    } catch (error) {
      this.failure.value = { name, fault: faultOf(error) };
    }
  }
}
