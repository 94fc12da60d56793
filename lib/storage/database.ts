import { Failure } from '@/lib/failure';
import { connectionTo } from './connection';
import { isRecordOf, RECORD_VERSION, type Records, type StoreName } from './records';

const NAME = 'sidecue';
const VERSION = 1;
const STORES: StoreName[] = ['attachments', 'corrections', 'originals', 'choices', 'videos'];
export const POSITIONS = 'positions';
/** Carries the key of media whose records have changed, or null when all are gone. */
export const KEPT_CHANNEL = 'sidecue-kept';

/** All that is stored for one piece of media. */
export type Kept = { readonly [Name in StoreName]: readonly Records[Name][] };

/** Puts a record, or with none given deletes the one with that id. */
export type Change = { [Name in StoreName]: { store: Name; id: string; record?: Records[Name] } }[StoreName];

export const database = connectionTo(NAME, VERSION, (upgraded) => {
  for (const store of STORES) upgraded.createObjectStore(store, { keyPath: ['mediaKey', 'id'] });
  upgraded.createObjectStore(POSITIONS, { keyPath: 'mediaKey' }).createIndex('keptAt', 'keptAt');
});

/** Records that are damaged or from a newer release are counted, and left as they are. */
export async function loadKept(mediaKey: string): Promise<{ kept: Kept; unreadable: number }> {
  const transaction = (await database()).transaction(STORES);
  const range = IDBKeyRange.bound([mediaKey], [mediaKey, []]);
  const all = await Promise.all(STORES.map((store) => transaction.objectStore(store).getAll(range)));
  const sound = STORES.map((store, index) => (all[index] ?? []).filter((record) => isRecordOf(store, record)));
  return {
    kept: Object.fromEntries(STORES.map((store, index) => [store, sound[index]])) as unknown as Kept,
    unreadable: all.flat().length - sound.flat().length,
  };
}

/** All of the changes or none. */
export async function saveChanges(mediaKey: string, changes: readonly Change[]): Promise<void> {
  try {
    const transaction = (await database()).transaction(STORES, 'readwrite');
    const writes = changes.map(({ store, id, record }) =>
      record
        ? transaction.objectStore(store).put({ ...record, mediaKey, version: RECORD_VERSION })
        : transaction.objectStore(store).delete([mediaKey, id]),
    );
    await Promise.all([...writes, transaction.done]);
  } catch (error) {
    const { name, message } = error as DOMException;
    throw name === 'QuotaExceededError' ? new Failure('diskFull') : new Failure('notSaved', message);
  }
}

/** Deletes what is stored for all media. */
export async function deleteAllKept(): Promise<void> {
  const stores = [...STORES, POSITIONS];
  const transaction = (await database()).transaction(stores, 'readwrite');
  await Promise.all([...stores.map((store) => transaction.objectStore(store).clear()), transaction.done]);
  new BroadcastChannel(KEPT_CHANNEL).postMessage(null);
}

export function withChanges(kept: Kept, changes: readonly Change[]): Kept {
  const result: Record<StoreName, readonly { id: string }[]> = { ...kept };
  for (const { store, id, record } of changes) {
    result[store] = [...result[store].filter((other) => other.id !== id), ...(record ? [record] : [])];
  }
  return result as Kept;
}
