/**
 * Preferences are saved in synced storage.
 * A value that it rejects is saved in local storage, which takes precedence.
 */

import browser from 'webextension-polyfill';
import { Failure } from '@/lib/core/util/failure';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import {
  DEVICE_KEYS,
  fromRecords,
  PREFERENCE_KEYS,
  type PreferenceKey,
  type Preferences,
  toRecord,
} from './declarations';

type Records = Record<string, unknown>;

const enqueue = queue();

/** Reads are queued, so that an older result cannot arrive after a newer one. */
function readSome(keys: PreferenceKey[]): Promise<Partial<Preferences>> {
  return enqueue(async () => {
    const areas = [browser.storage.sync, browser.storage.local];
    const [synced, local] = await Promise.all(areas.map((area) => area.get(keys).catch(swallow({}))));
    return fromRecords({ ...synced, ...local }, keys);
  });
}

export function readPreferences(): Promise<Preferences> {
  return readSome(PREFERENCE_KEYS) as Promise<Preferences>;
}

async function saveLocally(records: Records): Promise<void> {
  try {
    await browser.storage.local.set(records);
  } catch (error) {
    throw new Failure('notSaved', (error as Error).message);
  }
}

async function saveSynced(records: Records): Promise<void> {
  try {
    await browser.storage.sync.set(records);
  } catch (error) {
    await saveLocally(records);
    throw new Failure('notSynced', (error as Error).message);
  }
  await browser.storage.local.remove(Object.keys(records));
}

/** Rejects with `notSynced` if the changes were saved on this device only. */
export async function writePreferences(changes: Partial<Preferences>): Promise<void> {
  const local: Records = {};
  const synced: Records = {};
  for (const key of Object.keys(changes) as PreferenceKey[]) {
    const record = toRecord(key, changes[key]);
    if (DEVICE_KEYS.includes(key)) local[key] = record;
    else synced[key] = record;
  }
  if (Object.keys(local).length > 0) await saveLocally(local);
  if (Object.keys(synced).length > 0) await saveSynced(synced);
}

export async function resetPreferences(): Promise<void> {
  try {
    await Promise.all([browser.storage.sync.remove(PREFERENCE_KEYS), browser.storage.local.remove(PREFERENCE_KEYS)]);
  } catch (error) {
    throw new Failure('notSaved', (error as Error).message);
  }
}

/** The preferences that synced storage has rejected. */
export async function unsyncedKeys(): Promise<PreferenceKey[]> {
  const local = await browser.storage.local.get(PREFERENCE_KEYS);
  return PREFERENCE_KEYS.filter((key) => key in local && !DEVICE_KEYS.includes(key));
}

/** Syncs one key at a time, so that a value that is too large does not hold back the others. */
export async function retrySync(): Promise<void> {
  for (const key of await unsyncedKeys()) await saveSynced(await browser.storage.local.get(key)).catch(swallow());
}

export function onPreferenceChange(listener: (changed: Partial<Preferences>) => void): void {
  browser.storage.onChanged.addListener((changes) => {
    const keys = PREFERENCE_KEYS.filter((key) => key in changes);
    if (keys.length > 0) void readSome(keys).then(listener);
  });
}
