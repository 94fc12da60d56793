/** Playing clips one after another. The background leads, so it goes on with no panel. There is one run at a time. */

import browser from 'webextension-polyfill';
import { clipName, isBookmark } from '@/lib/core/clips/clip';
import type { ClipRun, Excerpt, RunStop } from '@/lib/protocol/clip-run';
import type { FoundClip } from '@/lib/storage/media/lists';

const KEY = 'clipRun';

export function stopOf({ mediaKey, source, clip }: FoundClip, mode: Excerpt['mode'] = 'once'): RunStop {
  const { id, start, end, region } = clip;
  const excerpt = { start, end: isBookmark(clip) ? undefined : end, region, mode };
  return { id, name: clipName(clip), mediaKey, source, excerpt };
}

/** Session storage is memory that outlasts the background, and that no content script can read. */
export async function readRun(): Promise<ClipRun | undefined> {
  return (await browser.storage.session.get(KEY))[KEY] as ClipRun | undefined;
}

export function writeRun(run: ClipRun | undefined): Promise<void> {
  return run ? browser.storage.session.set({ [KEY]: run }) : browser.storage.session.remove(KEY);
}

/** Calls the listener with the run as it is, and at each change. */
export function watchRun(listener: (run: ClipRun | undefined) => void): void {
  let hasHeard = false;
  browser.storage.session.onChanged.addListener((changes) => {
    if (!(KEY in changes)) return;
    hasHeard = true;
    listener((changes[KEY] as { newValue?: ClipRun }).newValue);
  });
  void readRun().then((run) => hasHeard || listener(run));
}
