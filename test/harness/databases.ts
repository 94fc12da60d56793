/** Runs in an extension page. Returns the records of a database by store, and creates no database that is missing. */
export async function readDatabase(name, only = undefined, index = undefined) {
  if (!(await indexedDB.databases()).some((database) => database.name === name)) return {};
  const result = (request) =>
    new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
  const database = await result(indexedDB.open(name));
  const read = async (storeName) => {
    const store = database.transaction(storeName).objectStore(storeName);
    const records = await result((index ? store.index(index) : store).getAll());
    // A file's bytes would be large on their way out of the browser, and no test looks at them.
    return [storeName, records.map(({ bytes: _, content: __, ...record }) => record)];
  };
  const stores = await Promise.all((only ? [only] : [...database.objectStoreNames]).map(read));
  database.close();
  return Object.fromEntries(stores);
}
