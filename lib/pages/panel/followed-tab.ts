import browser from 'webextension-polyfill';

/** The tab that `sidepanel.html?tab=ID` stays with. */
export function pinnedTabId(): number | undefined {
  const id = new URLSearchParams(location.search).get('tab');
  return id && /^\d{1,10}$/.test(id) ? Number(id) : undefined;
}

/** Reports the pinned tab, or else the active tab of the panel's own window and every change of it. */
export async function followTab(onTab: (tabId: number) => void): Promise<void> {
  const pinned = pinnedTabId();
  if (pinned !== undefined) return onTab(pinned);
  const { id: windowId } = await browser.windows.getCurrent();
  let turns = 0;
  const look = async (): Promise<void> => {
    const turn = ++turns;
    const [tab] = await browser.tabs.query({ active: true, windowId });
    if (turn === turns && tab?.id !== undefined) onTab(tab.id);
  };
  browser.tabs.onActivated.addListener(look);
  browser.tabs.onAttached.addListener(look);
  browser.tabs.onReplaced.addListener(look);
  await look();
}

export async function popOut(tabId: number): Promise<void> {
  const url = browser.runtime.getURL(`/sidepanel.html?tab=${tabId}`);
  await browser.windows.create({ url, type: 'popup', width: 480, height: 760 });
}
