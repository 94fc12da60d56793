import browser, { type Runtime } from 'webextension-polyfill';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { scoutOpenTabs } from './open-tabs';
import { collectFrameReports } from './tab-reports';

function mayBeVeronaTest({ info, entered }: FrameReport): boolean {
  return info.verona !== undefined || (!entered && /^https?:/.test(info.position.url));
}

/**
 * A new active tab would count as leaving a test, so the welcome page opens in the background if a test may be open.
 */
async function openWelcome(): Promise<void> {
  const [activeTab] = await browser.tabs.query({ active: true, lastFocusedWindow: true });
  const frames = activeTab?.id === undefined ? [] : await collectFrameReports(activeTab.id);
  await browser.tabs.create({
    url: browser.runtime.getURL('/welcome.html'),
    active: !frames.some(mayBeVeronaTest),
  });
}

export async function onInstalled({ reason }: Runtime.OnInstalledDetailsType): Promise<void> {
  await scoutOpenTabs();
  if (reason === 'install') await openWelcome();
}
