import type { IDBPTransaction } from 'idb';
import { Failure } from '@/lib/core/util/failure';
import { broadcast } from '@/lib/storage/broadcast';
import { connectionTo } from '@/lib/storage/connection';
import { MIGRATIONS } from './migrations';

/** Carries the key of media whose records have changed, `LISTS_CHANGED`, or null when all is gone. */
export const SAVED_DATA_CHANNEL = 'sidecue-kept';
export const LISTS_CHANGED = '';

export const database = connectionTo('sidecue', MIGRATIONS);

export type ReadTransaction = IDBPTransaction<unknown, string[], 'readonly' | 'readwrite'>;
export type WriteTransaction = IDBPTransaction<unknown, string[], 'readwrite'>;

/** All records of one piece of media, in a store that keys them by media and id. */
export function rangeOf(mediaKey: string): IDBKeyRange {
  return IDBKeyRange.bound([mediaKey], [mediaKey, []]);
}

export function storageFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const { name, message } = error as DOMException;
  if (name === 'VersionError') return new Failure('newerStorage');
  return name === 'QuotaExceededError' ? new Failure('diskFull') : new Failure('notSaved', message);
}

/** For a change that is dropped when it fails, unlike those that a shelf holds for its next save. */
export function withNothingHeld(error: unknown): never {
  throw error instanceof Failure && error.code === 'diskFull' ? new Failure('noRoom') : error;
}

/** Stores all that `task` writes, or nothing. It may wait for requests of its transaction, and for nothing else. */
export async function transact<Result>(task: (writing: WriteTransaction) => Promise<Result>): Promise<Result> {
  let writing: WriteTransaction | undefined;
  try {
    const open = await database();
    writing = open.transaction([...open.objectStoreNames], 'readwrite');
    const [result] = await Promise.all([task(writing), writing.done]);
    return result;
  } catch (error) {
    // A request that was cut off by a full disk knows only that it was aborted.
    const failure = storageFailure(writing?.error ?? error);
    try {
      writing?.abort();
    } catch {
      // It has ended by itself.
    }
    throw failure;
  }
}

/** Deletes what is stored for all media. */
export async function deleteAllSavedData(): Promise<void> {
  await transact(async (writing) => {
    for (const store of writing.objectStoreNames) await writing.objectStore(store).clear();
  });
  broadcast(SAVED_DATA_CHANNEL, null);
}
