/** The state of the run of clips. The background drives the run, so it needs no panel. There is one run at a time. */

import browser from 'webextension-polyfill';
import { clipName, isBookmark } from '@/lib/core/clips/clip';
import type { ClipRun, Excerpt, RunStop } from '@/lib/protocol/clip-run';
import type { FoundClip } from '@/lib/storage/media/lists';

const STORAGE_KEY = 'clipRun';

export function stopOf({ mediaKey, source, clip }: FoundClip, mode: Excerpt['mode'] = 'once'): RunStop {
  const { id, start, end, region } = clip;
  const excerpt = { start, end: isBookmark(clip) ? undefined : end, region, mode };
  return { id, name: clipName(clip), mediaKey, source, excerpt };
}

/** Session storage is memory that outlasts the background, and that no content script can read. */
export async function readRun(): Promise<ClipRun | undefined> {
  return (await browser.storage.session.get(STORAGE_KEY))[STORAGE_KEY] as ClipRun | undefined;
}

export function writeRun(run: ClipRun | undefined): Promise<void> {
  return run ? browser.storage.session.set({ [STORAGE_KEY]: run }) : browser.storage.session.remove(STORAGE_KEY);
}

/** Calls the listener with the current run, and again at each change. */
export function watchRun(listener: (run: ClipRun | undefined) => void): void {
  let hasChanged = false;
  browser.storage.session.onChanged.addListener((changes) => {
    if (!(STORAGE_KEY in changes)) return;
    hasChanged = true;
    listener((changes[STORAGE_KEY] as { newValue?: ClipRun }).newValue);
  });
  void readRun().then((run) => {
    if (!hasChanged) listener(run);
  });
}
