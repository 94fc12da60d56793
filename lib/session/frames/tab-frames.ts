import browser from 'webextension-polyfill';
import { within } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { sendToFrame } from './send-to-frame';

export const TOP_FRAME = 0;

export interface TabFrame {
  frameId: number;
  /** -1 for the top frame, and undefined if the browser does not list the frame. */
  parentId: number | undefined;
  url: string;
}

/** A frame whose script blocks would keep a message to all frames pending. */
const ROLL_CALL_TIMEOUT_MS = 1500;
const MAX_UNLISTED_FRAMES = 50;

/** Chrome's `webNavigation` leaves out blob: frames, so a roll call finds them, one frame for each message. */
async function unlistedFrames(tabId: number, onLate: () => void): Promise<TabFrame[]> {
  const found: TabFrame[] = [];
  while (import.meta.env.CHROME && found.length < MAX_UNLISTED_FRAMES) {
    const except = found.map(({ frameId }) => frameId);
    const pending = sendToFrame({ tabId }, 'rollCall', { except });
    const response = await within(ROLL_CALL_TIMEOUT_MS, pending, onLate);
    if (!response || except.includes(response.frameId)) break;
    found.push({ ...response, parentId: response.frameId === TOP_FRAME ? -1 : undefined });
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

/** Returns all frames of a tab. `onLate` is called if a frame that was left out after a timeout responds later. */
export async function framesOf(tabId: number, onLate: () => void): Promise<TabFrame[]> {
  const unlisted = await unlistedFrames(tabId, onLate);
  const listed = await listedFrames(tabId);
  return [...listed, ...unlisted.filter(({ frameId }) => !listed.some((frame) => frame.frameId === frameId))];
}

export function topUrl(frames: readonly TabFrame[]): string {
  return frames.find(({ parentId }) => parentId === -1)?.url ?? '';
}
