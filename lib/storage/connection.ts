import { type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';
import { logError, swallow } from '@/lib/core/util/log';

export type Upgrade = IDBPTransaction<unknown, string[], 'versionchange'>;

/** Takes a database from one version to the next. It may await requests of its transaction, and nothing else. */
export type Migration = (upgrade: Upgrade) => void | Promise<void>;

async function migrate(upgrade: Upgrade, steps: readonly Migration[]): Promise<void> {
  // If the upgrade fails, opening the database fails too, and that reports the error.
  upgrade.done.catch(swallow());
  try {
    for (const step of steps) await step(upgrade);
  } catch (error) {
    logError(error);
    if (!upgrade.error) upgrade.abort();
  }
}

/**
 * Returns a function that opens a database on first use, and again after it has been closed for an upgrade or a
 * deletion. The database's version is the number of migrations. If a migration fails, the database stays as it was.
 */
export function connectionTo(name: string, migrations: readonly Migration[]): () => Promise<IDBPDatabase> {
  let opening: Promise<IDBPDatabase> | undefined;
  const disconnect = (): void => {
    void opening?.then(
      (connection) => connection.close(),
      // The caller that asked for the database receives this error.
      () => undefined,
    );
    opening = undefined;
  };
  return () => {
    opening ??= openDB(name, migrations.length, {
      upgrade: (_database, from, _to, transaction) => void migrate(transaction, migrations.slice(from)),
      blocking: disconnect,
      terminated: disconnect,
    });
    opening.catch(disconnect);
    return opening;
  };
}
