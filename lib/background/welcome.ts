import browser, { type Runtime } from 'webextension-polyfill';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { scoutOpenTabs } from './open-tabs';
import { collectFrameReports } from './tab-reports';

function mayBeTest({ info, entered }: FrameReport): boolean {
  return info.verona !== undefined || (!entered && /^https?:/.test(info.position.url));
}

/** A new tab in front would count as leaving a test, so there the first-run page opens behind it. */
async function openWelcome(): Promise<void> {
  const [front] = await browser.tabs.query({ active: true, lastFocusedWindow: true });
  const frames = front?.id === undefined ? [] : await collectFrameReports(front.id);
  await browser.tabs.create({
    url: browser.runtime.getURL('/welcome.html'),
    active: !frames.some(mayBeTest),
  });
}

export async function onInstalled({ reason }: Runtime.OnInstalledDetailsType): Promise<void> {
  await scoutOpenTabs();
  if (reason === 'install') await openWelcome();
}
