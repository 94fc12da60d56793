/** The sites on which the user has allowed Sidecue to control Verona modules, and not only observe them. */

import browser from 'webextension-polyfill';
import { swallow } from '@/lib/core/util/log';
import { urlOf } from '@/lib/core/util/untrusted';
import { readPreferences, writePreferences } from './preferences/store';

export interface ControlledTab {
  tabId: number;
  url: string;
  isPrivate: boolean;
}

const PRIVATE_KEY = 'veronaControl';

/** The exact host, since a site's exam server may be a subdomain of the one that its authors work on. */
const siteOf = ({ url }: ControlledTab): string => urlOf(url)?.hostname || 'file';

/** Permission given in a private window is held only in memory, and applies only to that tab. */
const privateKey = ({ tabId }: ControlledTab): string => `${PRIVATE_KEY} ${tabId}`;

/** Whether the managed policy `observeOnly` forbids control. If there is no policy, Firefox rejects the read. */
export async function isControlLocked(): Promise<boolean> {
  const policy = await browser.storage.managed.get('observeOnly').catch(swallow());
  return policy?.observeOnly === true;
}

export async function allowsControl(tab: ControlledTab): Promise<boolean> {
  const sites = tab.isPrivate
    ? Object.values(await browser.storage.session.get(privateKey(tab)))
    : (await readPreferences()).veronaControl;
  return sites.includes(siteOf(tab)) && !(await isControlLocked());
}

export async function setControl(tab: ControlledTab, isAllowed: boolean): Promise<void> {
  if (tab.isPrivate) return browser.storage.session.set({ [privateKey(tab)]: isAllowed && siteOf(tab) });
  const others = (await readPreferences()).veronaControl.filter((site) => site !== siteOf(tab));
  await writePreferences({ veronaControl: isAllowed ? [...others, siteOf(tab)] : others });
}

export function onControlChange(listener: () => void): void {
  browser.storage.onChanged.addListener((changes, area) => {
    if (area === 'managed' || Object.keys(changes).some((key) => key.startsWith(PRIVATE_KEY))) listener();
  });
}
