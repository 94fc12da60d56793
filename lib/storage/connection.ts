import { type IDBPDatabase, openDB } from 'idb';

/** Gives the function that opens a database once, and again after it has been closed for an upgrade or a deletion. */
export function connectionTo(
  name: string,
  version: number,
  upgrade: (database: IDBPDatabase) => void,
): () => Promise<IDBPDatabase> {
  let opening: Promise<IDBPDatabase> | undefined;
  const forget = (): void => {
    void opening?.then(
      (open) => open.close(),
      () => undefined,
    );
    opening = undefined;
  };
  return () => {
    opening ??= openDB(name, version, { upgrade, blocking: forget, terminated: forget });
    opening.catch(forget);
    return opening;
  };
}
