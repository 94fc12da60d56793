import browser from 'webextension-polyfill';
import { inject } from '@/lib/frames/inject';
import { framesOf, type TabFrame } from '@/lib/frames/tab-frames';
import { isSiteOff, readPreferences } from '@/lib/storage/preferences';
import { updateBadge } from './badge';
import type { ToFrames } from './messages';

async function forEachTab(task: (tabId: number, frames: TabFrame[]) => Promise<unknown>): Promise<void> {
  const tabs = await browser.tabs.query({ discarded: false });
  await Promise.all(tabs.map(async ({ id }) => id !== undefined && task(id, await framesOf(id))));
}

/** Tabs that were open before Sidecue came, or before it had access, work with no reload. */
export function scoutOpenTabs(): Promise<void> {
  return forEachTab((tabId, frames) => Promise.all(frames.map(({ frameId }) => inject('scout', tabId, frameId))));
}

export async function applySiteSwitches(): Promise<void> {
  const preferences = await readPreferences();
  await forEachTab(async (tabId, frames) => {
    const isOff = isSiteOff(preferences, frames.find(({ parentId }) => parentId < 0)?.address ?? '');
    await browser.tabs.sendMessage<ToFrames>(tabId, isOff ? 'siteOff' : 'siteOn').catch(() => undefined);
    await updateBadge(tabId);
  });
}
