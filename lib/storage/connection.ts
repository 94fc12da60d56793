import { type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { logError, swallow } from '@/lib/core/util/log';

export type Upgrade = IDBPTransaction<unknown, string[], 'versionchange'>;

/** Takes a database from one version to the next. It may wait for requests of its transaction, and for nothing else. */
export type Migration = (upgrade: Upgrade) => void | Promise<void>;

async function migrate(upgrade: Upgrade, steps: readonly Migration[]): Promise<void> {
  // The opening fails too, and reports it.
  upgrade.done.catch(swallow());
  try {
    for (const step of steps) await step(upgrade);
  } catch (error) {
    logError(error);
    if (!upgrade.error) upgrade.abort();
  }
}

/**
 * Gives the function that opens a database once, and again after it has been closed for an upgrade or a deletion.
 * Its version is the number of its migrations. If one fails, the database stays as it was.
 */
export function connectionTo(name: string, migrations: readonly Migration[]): () => Promise<IDBPDatabase> {
  let opening: Promise<IDBPDatabase> | undefined;
  const forget = (): void => {
    void opening?.then(
      (open) => open.close(),
      () => undefined,
    );
    opening = undefined;
  };
  return () => {
    opening ??= openDB(name, migrations.length, {
      upgrade: (_database, from, _to, transaction) => void migrate(transaction, migrations.slice(from)),
      blocking: forget,
      terminated: forget,
    });
    opening.catch(forget);
    return opening;
  };
}
