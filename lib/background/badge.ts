import browser from 'webextension-polyfill';
import { reportsOf } from '@/lib/frames/frame-report';
import { listPlayers } from '@/lib/frames/listing';
import { framesOf } from '@/lib/frames/tab-frames';
import { within } from '@/lib/lifetime';
import { LIMITS } from '@/lib/limits';
import type { Census, ToFrames } from './messages';

/** A frame whose script blocks must not hold up the count. Its late answer starts a new one. */
const ANSWER_WAIT = 2000;

/** For each tab being counted, whether it has changed again meanwhile. */
const counting = new Map<number, boolean>();

async function askFrame(tabId: number, frameId: number): Promise<[number, Census | undefined]> {
  const asking = browser.tabs.sendMessage<ToFrames, Census>(tabId, 'census', { frameId }).catch(() => undefined);
  return [frameId, await within(ANSWER_WAIT, asking, () => void updateBadge(tabId))];
}

async function countPlayers(tabId: number): Promise<number> {
  const frames = await framesOf(tabId, () => void updateBadge(tabId));
  const answers = new Map(await Promise.all(frames.map(({ frameId }) => askFrame(tabId, frameId))));
  const reports = reportsOf(frames, (frameId) => ({ ...answers.get(frameId), isClosed: !answers.get(frameId) }));
  return Math.min(listPlayers(reports).length, LIMITS.players);
}

/** Counts afresh each time, so that the background has nothing to lose when it is stopped. */
export async function updateBadge(tabId: number): Promise<void> {
  const isCounting = counting.has(tabId);
  counting.set(tabId, true);
  if (isCounting) return;
  while (counting.get(tabId)) {
    counting.set(tabId, false);
    const count = await countPlayers(tabId);
    browser.tabs.sendMessage<ToFrames>(tabId, count ? 'hasPlayers' : 'hasNoPlayers').catch(() => undefined);
    await browser.action.setBadgeText({ tabId, text: count ? String(count) : '' }).catch(() => undefined);
  }
  counting.delete(tabId);
}
