import browser, { type Runtime } from 'webextension-polyfill';

export function welcome({ reason }: Runtime.OnInstalledDetailsType): void {
  if (reason === 'install') void browser.tabs.create({ url: browser.runtime.getURL('/welcome.html') });
}
