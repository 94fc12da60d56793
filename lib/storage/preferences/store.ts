/** Preferences live in synced storage. One that it refuses is kept in local storage, where it has precedence. */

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

const inTurn = queue();

/** In turn, so that an older reading cannot overtake a newer one. */
function readSome(keys: PreferenceKey[]): Promise<Partial<Preferences>> {
  return inTurn(async () => {
    const areas = [browser.storage.sync, browser.storage.local];
    const [synced, local] = await Promise.all(areas.map((area) => area.get(keys).catch(swallow({}))));
    return fromRecords({ ...synced, ...local }, keys);
  });
}

export function readPreferences(): Promise<Preferences> {
  return readSome(PREFERENCE_KEYS) as Promise<Preferences>;
}

async function keepLocally(records: Records): Promise<void> {
  try {
    await browser.storage.local.set(records);
  } catch (error) {
    throw new Failure('notSaved', (error as Error).message);
  }
}

async function sync(records: Records): Promise<void> {
  try {
    await browser.storage.sync.set(records);
  } catch (error) {
    await keepLocally(records);
    throw new Failure('notSynced', (error as Error).message);
  }
  await browser.storage.local.remove(Object.keys(records));
}

/** It fails with `notSynced` if the changes hold on this device alone. */
export async function writePreferences(changes: Partial<Preferences>): Promise<void> {
  const device: Records = {};
  const shared: Records = {};
  for (const key of Object.keys(changes) as PreferenceKey[])
    (DEVICE_KEYS.includes(key) ? device : shared)[key] = toRecord(key, changes[key]);
  if (Object.keys(device).length > 0) await keepLocally(device);
  if (Object.keys(shared).length > 0) await sync(shared);
}

export async function resetPreferences(): Promise<void> {
  try {
    await Promise.all([browser.storage.sync.remove(PREFERENCE_KEYS), browser.storage.local.remove(PREFERENCE_KEYS)]);
  } catch (error) {
    throw new Failure('notSaved', (error as Error).message);
  }
}

/** The preferences that synced storage has refused. */
export async function unsyncedKeys(): Promise<PreferenceKey[]> {
  const local = await browser.storage.local.get(PREFERENCE_KEYS);
  return PREFERENCE_KEYS.filter((key) => key in local && !DEVICE_KEYS.includes(key));
}

/** One at a time, since a value that is too large must not hold back the others. */
export async function retrySync(): Promise<void> {
  for (const key of await unsyncedKeys()) await sync(await browser.storage.local.get(key)).catch(swallow());
}

export function onPreferenceChange(listener: (changed: Partial<Preferences>) => void): void {
  browser.storage.onChanged.addListener((changes) => {
    const keys = PREFERENCE_KEYS.filter((key) => key in changes);
    if (keys.length > 0) void readSome(keys).then(listener);
  });
}
