import browser from 'webextension-polyfill';
import { type FrameReport, listPlayers } from '@/lib/frames/listing';
import { framesOf, type TabFrame } from '@/lib/frames/tab-frames';
import { delay } from '@/lib/lifetime';
import { LIMITS } from '@/lib/limits';
import type { Census, ToFrames } from './messages';

/** A frame whose script blocks must not hold up the count. Its bridge reports again when it is free. */
const ANSWER_WAIT = 2000;

/** For each tab being counted, whether it has changed again meanwhile. */
const counting = new Map<number, boolean>();

async function askFrame(tabId: number, { frameId, parentId, address }: TabFrame): Promise<FrameReport> {
  const asking = browser.tabs.sendMessage<ToFrames, Census>(tabId, 'census', { frameId }).catch(() => undefined);
  const census = await Promise.race([asking, delay(ANSWER_WAIT)]);
  return {
    frameId,
    parentId,
    entered: Boolean(census),
    facts: census?.facts ?? { place: { slot: -1, address }, settled: true },
    players: census?.players ?? [],
  };
}

/** Counts afresh each time, so that the background has nothing to lose when it is stopped. */
export async function updateBadge(tabId: number): Promise<void> {
  const isCounting = counting.has(tabId);
  counting.set(tabId, true);
  if (isCounting) return;
  while (counting.get(tabId)) {
    counting.set(tabId, false);
    const frames = await Promise.all((await framesOf(tabId)).map((frame) => askFrame(tabId, frame)));
    const count = Math.min(listPlayers(frames).length, LIMITS.players);
    await browser.action.setBadgeText({ tabId, text: count ? String(count) : '' }).catch(() => undefined);
  }
  counting.delete(tabId);
}
