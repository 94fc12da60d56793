import { signal } from '@preact/signals-core';
import browser from 'webextension-polyfill';
import { faultOf } from '@/lib/core/util/failure';
import { randomId } from '@/lib/core/util/random-id';
import { askBackground } from '@/lib/pages/ask-background';
import type { Excerpt, RunStop, SkippedStop } from '@/lib/protocol/clip-run';
import { stopOf, watchRun } from '@/lib/session/clips/run';
import type { Entry } from '@/lib/storage/media/entries';
import type { FoundClip } from '@/lib/storage/media/lists';

/** Asks the background to open a media item's page and to seek its player to a time. */
export class Opener {
  /** Why the last media item could not be opened. */
  readonly failure = signal<SkippedStop | undefined>(undefined);
  /** The id of the first stop of the run that this page has requested. */
  #requestedId = '';

  constructor() {
    watchRun((run) => {
      if (run?.stops[0]?.id === this.#requestedId) this.failure.value = run.skipped.at(-1);
    });
  }

  goTo({ mediaKey, source }: Pick<Entry, 'mediaKey' | 'source'>, name: string, excerpt: Excerpt): Promise<void> {
    return this.#start([{ id: randomId(), name, mediaKey, source, excerpt }], false);
  }

  playAll(clips: readonly FoundClip[]): Promise<void> {
    return this.#start(
      clips.map((found) => stopOf(found)),
      true,
    );
  }

  async #start(stops: RunStop[], plays: boolean): Promise<void> {
    const { id = '', name = '' } = stops[0] ?? {};
    this.#requestedId = id;
    this.failure.value = undefined;
    try {
      const tabId = (await browser.tabs.getCurrent()).id ?? browser.tabs.TAB_ID_NONE;
      await askBackground('startRun', { stops, index: 0, tabId, plays });
    } catch (error) {
      this.failure.value = { name, fault: faultOf(error) };
    }
  }
}
