import browser from 'webextension-polyfill';
import { inject } from '@/lib/session/frames/inject';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { listedFrames, type TabFrame, topUrl } from '@/lib/session/frames/tab-frames';
import { isSiteOff } from '@/lib/storage/preferences/per-site';
import { readPreferences } from '@/lib/storage/preferences/store';
import { bridgeEmbedsIn } from './bridges';
import { reviewTab } from './review-tab';

async function forEachTab(task: (tabId: number, frames: TabFrame[]) => Promise<unknown>): Promise<void> {
  const tabs = await browser.tabs.query({ discarded: false });
  await Promise.all(
    tabs.map(async ({ id }) => {
      if (id !== undefined) await task(id, await listedFrames(id));
    }),
  );
}

/** Injects scouts into tabs that were open before Sidecue was installed or had access, so that they need no reload. */
export function scoutOpenTabs(): Promise<void> {
  return forEachTab(async (tabId, frames) => {
    // Injecting into all frames fails if one of them is closed to extensions, but it is the only way to reach frames
    // that the browser does not list.
    await Promise.all([...frames.map(({ frameId }) => inject('scout', tabId, frameId)), inject('scout', tabId, 'all')]);
    await bridgeEmbedsIn(tabId, frames);
  });
}

export async function applySiteSwitches(): Promise<void> {
  const preferences = await readPreferences();
  await forEachTab(async (tabId, frames) => {
    const isOff = isSiteOff(preferences, topUrl(frames));
    await sendToFrame({ tabId }, 'siteIsOn', !isOff);
    await bridgeEmbedsIn(tabId, frames);
    await reviewTab(tabId);
  });
}

export function reviewOpenTabs(): Promise<void> {
  return forEachTab(reviewTab);
}
