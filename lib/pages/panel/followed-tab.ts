import browser from 'webextension-polyfill';

/** The tab that `sidepanel.html?tab=ID` is pinned to. */
export function pinnedTabId(): number | undefined {
  const id = new URLSearchParams(location.search).get('tab');
  return id && /^\d{1,10}$/.test(id) ? Number(id) : undefined;
}

/** Reports the pinned tab. Without one, reports the active tab of the panel's window, and again whenever it changes. */
export async function followTab(onTab: (tabId: number) => void): Promise<void> {
  const pinned = pinnedTabId();
  if (pinned !== undefined) return onTab(pinned);
  const { id: windowId } = await browser.windows.getCurrent();
  let latestQuery = 0;
  const reportActiveTab = async (): Promise<void> => {
    const thisQuery = ++latestQuery;
    const [tab] = await browser.tabs.query({ active: true, windowId });
    if (thisQuery === latestQuery && tab?.id !== undefined) onTab(tab.id);
  };
  browser.tabs.onActivated.addListener(reportActiveTab);
  browser.tabs.onAttached.addListener(reportActiveTab);
  browser.tabs.onReplaced.addListener(reportActiveTab);
  await reportActiveTab();
}

export async function popOut(tabId: number): Promise<void> {
  const url = browser.runtime.getURL(`/sidepanel.html?tab=${tabId}`);
  await browser.windows.create({ url, type: 'popup', width: 480, height: 760 });
}
