/**
 * The servers that the user has set up, with their API keys. They are in the extension's IndexedDB, because content
 * scripts can read `storage.local`. Nothing here is synced or exported.
 */

import { signal } from '@preact/signals-core';
import * as v from 'valibot';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { queue } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import { fieldsOf } from '@/lib/core/util/untrusted';
import { connectionTo } from './connection';
import { rethrowForDroppedChange, storageFailure } from './media/database';

const NAME = 'sidecue-servers';
const VERSION = 1;

const text = v.fallback(v.string(), '');
const SERVER = v.object({
  /** The server's URL, as the user typed it. */
  address: text,
  model: text,
  language: text,
  /** The API key. */
  key: text,
  /** The origin for which the key was entered, and the only one that it is sent to. Empty until there is a URL. */
  keyOrigin: text,
});
export type Server = v.InferOutput<typeof SERVER>;

/**
 * One record holds `engine`, the name of the speech engine in use, and each server under its engine's name or `chat`.
 * The record's shape lists no engines, so adding or removing an engine cannot make the others' keys unreadable.
 */
export type Servers = Readonly<Record<string, unknown>>;

const NONE: Servers = {};

const database = connectionTo(NAME, [({ db }) => void db.createObjectStore('servers')]);
const enqueue = queue();
let channel: BroadcastChannel | undefined;
let pendingWrites = 0;

/** Undefined until the servers have been read from storage. */
export const servers = signal<Servers | undefined>(undefined);
/** Why the last change was not stored. */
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
  if (!channel) {
    channel = new BroadcastChannel(NAME);
    channel.onmessage = () => void loadServers();
  }
  return enqueue(async () => {
    const stored = await database()
      .then((connection) => connection.get('servers', 'all'))
      .catch(swallow());
    if (pendingWrites === 0 || !servers.peek()) servers.value = validOrDefault(stored);
    return servers.peek() ?? NONE;
  });
}

/** Applies the change to the signal at once, and then to the stored record, which another page may have changed. */
async function changeServers(change: (before: Servers) => Servers): Promise<void> {
  servers.value = change(servers.peek() ?? NONE);
  pendingWrites++;
  const write = async (): Promise<undefined> => {
    const { store, done } = (await database()).transaction('servers', 'readwrite');
    const changed = { ...change(validOrDefault(await store.get('all'))), version: VERSION };
    await Promise.all([store.put(changed, 'all'), done]);
    channel?.postMessage(null);
    return undefined;
  };
  serversFault.value = await enqueue(write)
    .catch((error) => rethrowForDroppedChange(storageFailure(error)))
    .catch(faultOf);
  pendingWrites--;
}

export function forgetServers(): Promise<void> {
  return changeServers(() => NONE);
}
