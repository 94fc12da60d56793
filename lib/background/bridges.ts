/**
 * Injects bridges into frames. A scout requests a bridge when it sees a sign of a player. A service's embed is
 * recognised by its URL, which the browser watches for, so the scout needs no list of services.
 */

import browser from 'webextension-polyfill';
import { SERVICES, serviceAt } from '@/lib/services/catalog';
import { navigationFilterFor } from '@/lib/services/navigation-filter';
import { inject } from '@/lib/session/frames/inject';
import type { TabFrame } from '@/lib/session/frames/tab-frames';
import { listedFrames, TOP_FRAME, topUrl } from '@/lib/session/frames/tab-frames';
import { isSiteOff } from '@/lib/storage/preferences/per-site';
import { readPreferences } from '@/lib/storage/preferences/store';

/** The frames above a player get a bridge too: they notice when its frame goes, and the top frame logs the focus. */
export async function injectBridge(tabId: number, frameId: number): Promise<void> {
  const [frames, preferences] = await Promise.all([listedFrames(tabId), readPreferences()]);
  if (isSiteOff(preferences, topUrl(frames))) return;
  const chain = new Set([TOP_FRAME]);
  for (let id = frameId; id >= 0; id = frames.find((frame) => frame.frameId === id)?.parentId ?? -1) chain.add(id);
  await Promise.all([...chain].map((id) => inject('bridge', tabId, id)));
}

/** Injects bridges into embeds that loaded before Sidecue was installed, or before it was allowed on their site. */
export async function bridgeEmbedsIn(tabId: number, frames: readonly TabFrame[]): Promise<void> {
  await Promise.all(frames.filter(({ url }) => serviceAt(url)).map(({ frameId }) => injectBridge(tabId, frameId)));
}

/** The browser applies the filter itself, so no other navigation wakes the background. */
export function bridgeEmbedsAsTheyLoad(): void {
  const { onBeforeNavigate, onCommitted, onDOMContentLoaded } = browser.webNavigation;
  const filter = { url: SERVICES.map(({ embedPattern }) => navigationFilterFor(embedPattern)) };
  const onEmbed = ({ tabId, frameId }: { tabId: number; frameId: number }): void => void injectBridge(tabId, frameId);
  // The host lists an embed by its frame's `src`, also if that fails to load or redirects to a sign-in page.
  onBeforeNavigate.addListener(({ tabId, parentFrameId }) => {
    if (parentFrameId >= 0) void injectBridge(tabId, parentFrameId);
  }, filter);
  // The commit may come before the frame's scout has started.
  onCommitted.addListener(onEmbed, filter);
  onDOMContentLoaded.addListener(onEmbed, filter);
}
