import browser from 'webextension-polyfill';
import type { ToFrames } from '@/lib/protocol/runtime-messages';
import { inject } from '@/lib/session/frames/inject';
import { listedFrames, type TabFrame, topUrl } from '@/lib/session/frames/tab-frames';
import { isSiteOff } from '@/lib/storage/preferences/per-site';
import { readPreferences } from '@/lib/storage/preferences/store';
import { reviewTab } from './review-tab';

async function forEachTab(task: (tabId: number, frames: TabFrame[]) => Promise<unknown>): Promise<void> {
  const tabs = await browser.tabs.query({ discarded: false });
  await Promise.all(tabs.map(async ({ id }) => id !== undefined && task(id, await listedFrames(id))));
}

/** Tabs that were open before Sidecue came, or before it had access, work with no reload. */
export function scoutOpenTabs(): Promise<void> {
  // A call for all frames fails if one is closed, yet it alone reaches frames that the browser does not list.
  return forEachTab((tabId, frames) =>
    Promise.all([...frames.map(({ frameId }) => inject('scout', tabId, frameId)), inject('scout', tabId, 'all')]),
  );
}

export async function applySiteSwitches(): Promise<void> {
  const preferences = await readPreferences();
  await forEachTab(async (tabId, frames) => {
    const isOff = isSiteOff(preferences, topUrl(frames));
    await browser.tabs.sendMessage<ToFrames>(tabId, isOff ? 'siteOff' : 'siteOn').catch(() => undefined);
    await reviewTab(tabId);
  });
}

export function reviewOpenTabs(): Promise<void> {
  return forEachTab(reviewTab);
}
