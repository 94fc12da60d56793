import browser, { type Storage } from 'webextension-polyfill';
import { Failure } from '@/lib/failure';
import { onAbort } from '@/lib/lifetime';
import { DEFAULTS, fromRecords, PREFERENCE_KEYS, type PreferenceKey, type Preferences, toRecord } from './declarations';
import { covers } from './sites';

export async function readPreferences(): Promise<Preferences> {
  const records = await browser.storage.sync.get(PREFERENCE_KEYS).catch(() => ({}));
  return { ...DEFAULTS, ...fromRecords(records) };
}

export async function writePreference<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): Promise<void> {
  try {
    await browser.storage.sync.set({ [key]: toRecord(key, value) });
  } catch (error) {
    throw new Failure('notSaved', (error as Error).message);
  }
}

export function onPreferenceChange(listener: (changed: Partial<Preferences>) => void, signal?: AbortSignal): void {
  const onChanged = (changes: Record<string, Storage.StorageChange>, area: string): void => {
    const keys = PREFERENCE_KEYS.filter((key) => area === 'sync' && key in changes);
    const records = Object.fromEntries(keys.map((key) => [key, changes[key]?.newValue]));
    if (keys.length > 0) listener(fromRecords(records, keys));
  };
  browser.storage.onChanged.addListener(onChanged);
  // In a frame whose extension has been updated, the API is gone and so is the listener.
  if (signal) onAbort(signal, () => browser.runtime?.id && browser.storage.onChanged.removeListener(onChanged));
}

export function isSiteOff({ sitesOff }: Preferences, address: string): boolean {
  return sitesOff.some((site) => covers(site, address));
}
