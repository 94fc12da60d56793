import browser from 'webextension-polyfill';

export interface TabFrame {
  frameId: number;
  /** -1 for the top frame. */
  parentId: number;
  address: string;
}

/** The frames that a tab shows now: none of a cached or prerendered page, and none if the tab is gone. */
export async function framesOf(tabId: number): Promise<TabFrame[]> {
  const frames = await browser.webNavigation.getAllFrames({ tabId }).catch(() => null);
  return (frames ?? [])
    .filter((frame) => ((frame as { documentLifecycle?: string }).documentLifecycle ?? 'active') === 'active')
    .map(({ frameId, parentFrameId, url }) => ({ frameId, parentId: parentFrameId, address: url }));
}
