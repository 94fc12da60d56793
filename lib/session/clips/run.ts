/** Playing clips one after another. The background leads, so it goes on with no panel. There is one run at a time. */

import browser from 'webextension-polyfill';
import { isBookmark, nameOf } from '@/lib/core/clips/clip';
import { Failure } from '@/lib/core/util/failure';
import type { Excerpt, Run, RunRequests, Stop } from '@/lib/protocol/clip-run';
import type { FoundClip } from '@/lib/storage/media/lists';

const KEY = 'clipRun';

export function stopOf({ mediaKey, source, clip }: FoundClip, mode: Excerpt['mode'] = 'once'): Stop {
  const { id, start, end, region } = clip;
  const excerpt = { start, end: isBookmark(clip) ? undefined : end, region, mode };
  return { id, name: nameOf(clip), mediaKey, source, excerpt };
}

export async function askForRun<Type extends keyof RunRequests>(type: Type, fields: RunRequests[Type]): Promise<void> {
  await browser.runtime.sendMessage({ type, ...fields }).catch(() => Promise.reject(new Failure('noAnswer')));
}

/** Session storage is memory that outlasts the background, and that no content script can read. */
export async function readRun(): Promise<Run | undefined> {
  return (await browser.storage.session.get(KEY))[KEY] as Run | undefined;
}

export function writeRun(run: Run | undefined): Promise<void> {
  return run ? browser.storage.session.set({ [KEY]: run }) : browser.storage.session.remove(KEY);
}

/** Calls the listener with the run as it is, and at each change. */
export function watchRun(listener: (run: Run | undefined) => void): void {
  let hasHeard = false;
  browser.storage.session.onChanged.addListener((changes) => {
    if (!(KEY in changes)) return;
    hasHeard = true;
    listener((changes[KEY] as { newValue?: Run }).newValue);
  });
  void readRun().then((run) => hasHeard || listener(run));
}
