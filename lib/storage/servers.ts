/**
 * The servers that the user has set up, with their keys. Content scripts can read `storage.local` but not the
 * extension's IndexedDB, and nothing here is synced or exported.
 */
import { signal } from '@preact/signals-core';
import * as v from 'valibot';
import { type Fault, faultOf } from '@/lib/core/util/failure';
import { queue } from '@/lib/core/util/lifetime';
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
const SERVERS = v.object({
  engine: v.fallback(v.picklist(['openai', 'assemblyai']), 'openai'),
  openai: SERVER,
  assemblyai: SERVER,
  chat: SERVER,
});

export type Server = v.InferOutput<typeof SERVER>;
export type Servers = v.InferOutput<typeof SERVERS>;
export type ServerName = Exclude<keyof Servers, 'engine'>;
export type EngineName = Servers['engine'];

const NONE = v.parse(SERVERS, { openai: {}, assemblyai: { address: 'https://api.assemblyai.com' }, chat: {} });

const database = connectionTo(NAME, [({ db }) => void db.createObjectStore('servers')]);
const inTurn = queue();
let channel: BroadcastChannel | undefined;
let unsaved = 0;

/** Undefined until they have been read. */
export const servers = signal<Servers | undefined>(undefined);
export const serversFault = signal<Fault | undefined>(undefined);

function validOrDefault(record: { version?: unknown } | undefined): Servers {
  const result = record?.version === VERSION ? v.safeParse(SERVERS, record) : undefined;
  return result?.success ? result.output : NONE;
}

export function loadServers(): Promise<Servers> {
  channel ??= Object.assign(new BroadcastChannel(NAME), { onmessage: () => void loadServers() });
  return inTurn(async () => {
    const stored = await database()
      .then((open) => open.get('servers', 'all'))
      .catch(() => undefined);
    if (unsaved === 0 || !servers.peek()) servers.value = validOrDefault(stored);
    return servers.peek() ?? NONE;
  });
}

/** It shows at once, and is applied to what is stored, which another page may have changed. */
export async function changeServers(change: (before: Servers) => Servers): Promise<void> {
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
