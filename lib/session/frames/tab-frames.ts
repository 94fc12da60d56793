import browser from 'webextension-polyfill';
import { within } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { sendToFrame } from './send-to-frame';

export const TOP_FRAME = 0;

export interface TabFrame {
  frameId: number;
  /** -1 for the top frame, and undefined where the browser does not tell. */
  parentId: number | undefined;
  url: string;
}

/** A frame whose script blocks keeps a call to all frames open. */
const ROLL_CALL_WAIT = 1500;
const MAX_UNLISTED = 50;

/** Chrome's `webNavigation` leaves out blob: frames, so they are asked to speak up, one at a time. */
async function unlistedFrames(tabId: number, onLate: () => void): Promise<TabFrame[]> {
  const found: TabFrame[] = [];
  while (import.meta.env.CHROME && found.length < MAX_UNLISTED) {
    const except = found.map(({ frameId }) => frameId);
    const answering = sendToFrame({ tabId }, 'rollCall', { except });
    const answer = await within(ROLL_CALL_WAIT, answering, onLate);
    if (!answer || except.includes(answer.frameId)) break;
    found.push({ ...answer, parentId: answer.frameId === TOP_FRAME ? -1 : undefined });
  }
  return found;
}

/** The frames that the browser lists for a tab: none of a cached or prerendered page, and none if the tab is gone. */
export async function listedFrames(tabId: number): Promise<TabFrame[]> {
  const frames = await browser.webNavigation.getAllFrames({ tabId }).catch(swallow(null));
  return (frames ?? [])
    .filter((frame) => ((frame as { documentLifecycle?: string }).documentLifecycle ?? 'active') === 'active')
    .map(({ frameId, parentFrameId, url }) => ({ frameId, parentId: parentFrameId, url }));
}

/** `onLate` is called if a frame that was left out for being slow has answered since. */
export async function framesOf(tabId: number, onLate: () => void): Promise<TabFrame[]> {
  const unlisted = await unlistedFrames(tabId, onLate);
  const listed = await listedFrames(tabId);
  return [...listed, ...unlisted.filter(({ frameId }) => !listed.some((frame) => frame.frameId === frameId))];
}

export function topUrl(frames: readonly TabFrame[]): string {
  return frames.find(({ parentId }) => parentId === -1)?.url ?? '';
}
