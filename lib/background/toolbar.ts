import browser from 'webextension-polyfill';
import { browser as chrome } from 'wxt/browser';

export function setUpToolbar(): void {
  void browser.action.setBadgeBackgroundColor({ color: '#0b6e6e' });
  void browser.action.setBadgeTextColor({ color: '#ffffff' });
  if (import.meta.env.FIREFOX) browser.action.onClicked.addListener(() => browser.sidebarAction.toggle());
  else void chrome.sidePanel.setPanelBehavior({ openPanelOnActionClick: true });
}
