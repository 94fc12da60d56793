/** The database `sidecue`, which holds everything that is saved for media items. */

import type { IDBPTransaction } from 'idb';
import { Failure } from '@/lib/core/util/failure';
import { broadcast } from '@/lib/storage/broadcast';
import { connectionTo } from '@/lib/storage/connection';
import { MIGRATIONS } from './migrations';

/** Carries the key of the media whose records have changed, or `LISTS_CHANGED`, or null when all data is deleted. */
export const SAVED_DATA_CHANNEL = 'sidecue-kept';
export const LISTS_CHANGED = '';

export const database = connectionTo('sidecue', MIGRATIONS);

export type ReadTransaction = IDBPTransaction<unknown, string[], 'readonly' | 'readwrite'>;
export type WriteTransaction = IDBPTransaction<unknown, string[], 'readwrite'>;

/** The key range of all records of one media item, in a store that keys them by media key and id. */
export function rangeOf(mediaKey: string): IDBKeyRange {
  return IDBKeyRange.bound([mediaKey], [mediaKey, []]);
}

export function storageFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const { name, message } = error as DOMException;
  if (name === 'VersionError') return new Failure('newerStorage');
  return name === 'QuotaExceededError' ? new Failure('diskFull') : new Failure('notSaved', message);
}

/**
 * Rethrows the error of a change that is dropped when it fails. The message for `diskFull` speaks of a change that a
 * `MediaStore` holds for its next save, so that code becomes `noRoom`.
 */
export function rethrowForDroppedChange(error: unknown): never {
  throw error instanceof Failure && error.code === 'diskFull' ? new Failure('noRoom') : error;
}

/** Stores all that `task` writes, or nothing. The task may await requests of its transaction, and nothing else. */
export async function transact<Result>(task: (transaction: WriteTransaction) => Promise<Result>): Promise<Result> {
  let transaction: WriteTransaction | undefined;
  try {
    const connection = await database();
    transaction = connection.transaction([...connection.objectStoreNames], 'readwrite');
    const [result] = await Promise.all([task(transaction), transaction.done]);
    return result;
  } catch (error) {
    // On a full disk a request reports only that it was aborted. The transaction has the real cause.
    const failure = storageFailure(transaction?.error ?? error);
    try {
      transaction?.abort();
    } catch {
      // The transaction has already ended.
    }
    throw failure;
  }
}

/** Deletes what is stored for all media. */
export async function deleteAllSavedData(): Promise<void> {
  await transact(async (transaction) => {
    for (const store of transaction.objectStoreNames) await transaction.objectStore(store).clear();
  });
  broadcast(SAVED_DATA_CHANNEL, null);
}
