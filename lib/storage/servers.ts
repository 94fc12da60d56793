/**
 * The servers that the user has set up, with their keys. Content scripts can read `storage.local` but not the
 * extension's IndexedDB, and nothing here is synced or exported.
 */

import { signal } from '@preact/signals-core';
import * as v from 'valibot';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { fieldsOf } from '@/lib/core/util/untrusted';
import { connectionTo } from './connection';
import { storageFailure, withNothingHeld } from './media/database';

const NAME = 'sidecue-servers';
const VERSION = 1;

const text = v.fallback(v.string(), '');
const SERVER = v.object({
  address: text,
  model: text,
  language: text,
  key: text,
  /** The origin for which the key was given, and the only one that gets it. Empty until there is an address. */
  keyOrigin: text,
});
export type Server = v.InferOutput<typeof SERVER>;

/**
 * One record holds `engine`, the name of the speech engine in use, and each server under its engine's name or `chat`.
 * The record names no engine itself, so adding or removing an engine cannot make the others' keys unreadable.
 */
export type Servers = Readonly<Record<string, unknown>>;

const NONE: Servers = {};

const database = connectionTo(NAME, [({ db }) => void db.createObjectStore('servers')]);
const inTurn = queue();
let channel: BroadcastChannel | undefined;
let unsaved = 0;

/** Undefined until they have been read. */
export const servers = signal<Servers | undefined>(undefined);
export const serversFault = signal<Fault | undefined>(undefined);

function validOrDefault(record: Servers | undefined): Servers {
  return record?.version === VERSION ? record : NONE;
}

/** A field that has never been set is taken from `defaults`, or else is empty. */
export function serverNamed(all: Servers | undefined, name: string, defaults: Partial<Server> = {}): Server {
  return v.parse(SERVER, { ...defaults, ...fieldsOf(all?.[name]) });
}

export function changeServer(name: string, changes: Partial<Server>, defaults?: Partial<Server>): Promise<void> {
  return changeServers((all) => ({ ...all, [name]: { ...serverNamed(all, name, defaults), ...changes } }));
}

export function chooseEngine(engine: string): Promise<void> {
  return changeServers((all) => ({ ...all, engine }));
}

export function loadServers(): Promise<Servers> {
  channel ??= Object.assign(new BroadcastChannel(NAME), { onmessage: () => void loadServers() });
  return inTurn(async () => {
    const stored = await database()
      .then((open) => open.get('servers', 'all'))
      .catch(swallow());
    if (unsaved === 0 || !servers.peek()) servers.value = validOrDefault(stored);
    return servers.peek() ?? NONE;
  });
}

/** It shows at once, and is applied to what is stored, which another page may have changed. */
async function changeServers(change: (before: Servers) => Servers): Promise<void> {
  servers.value = change(servers.peek() ?? NONE);
  unsaved++;
  const write = async (): Promise<undefined> => {
    const { store, done } = (await database()).transaction('servers', 'readwrite');
    const changed = { ...change(validOrDefault(await store.get('all'))), version: VERSION };
    await Promise.all([store.put(changed, 'all'), done]);
    channel?.postMessage(null);
    return undefined;
  };
  serversFault.value = await inTurn(write)
    .catch((error) => withNothingHeld(storageFailure(error)))
    .catch(faultOf);
  unsaved--;
}

export function forgetServers(): Promise<void> {
  return changeServers(() => NONE);
}
