import type { Runtime } from 'webextension-polyfill';
import browser from 'webextension-polyfill';
import { inject } from '@/lib/frames/inject';
import { listedFrames, TOP_FRAME, topAddress } from '@/lib/frames/tab-frames';
import { isSiteOff, readPreferences } from '@/lib/storage/preferences';
import { updateBadge } from './badge';
import type { ToBackground } from './messages';

/** The frames above a player need a bridge too: they see its frame go, and the top one keeps the focus log. */
async function injectBridge(tabId: number, frameId: number): Promise<void> {
  const [frames, preferences] = await Promise.all([listedFrames(tabId), readPreferences()]);
  if (isSiteOff(preferences, topAddress(frames))) return;
  const chain = new Set([TOP_FRAME]);
  for (let id = frameId; id >= 0; id = frames.find((frame) => frame.frameId === id)?.parentId ?? -1) chain.add(id);
  await Promise.all([...chain].map((id) => inject('bridge', tabId, id)));
}

const HANDLERS: Record<ToBackground, (tabId: number, frameId: number) => Promise<unknown>> = {
  needBridge: injectBridge,
  needPageScript: (tabId, frameId) => inject('pageScript', tabId, frameId),
  playersChanged: updateBadge,
  whichFrame: async (_tabId, frameId) => frameId,
};

/** A request acts on the frame that sent it, and on no other that it might name. */
export function handleFrameRequest(
  message: unknown,
  { id, tab, frameId }: Runtime.MessageSender,
): Promise<unknown> | undefined {
  if (id !== browser.runtime.id || tab?.id === undefined || frameId === undefined) return undefined;
  if (typeof message !== 'string' || !Object.hasOwn(HANDLERS, message)) return undefined;
  return HANDLERS[message as ToBackground](tab.id, frameId);
}
