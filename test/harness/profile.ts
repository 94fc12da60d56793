/** Both run in an extension page. A profile is all that Sidecue has stored, with each database's shape, as JSON. */

export async function dumpStorage() {
  const result = (request) =>
    new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
  const plain = async (value) => {
    if (value instanceof Blob) return { $blob: [...new Uint8Array(await value.arrayBuffer())], type: value.type };
    if (ArrayBuffer.isView(value)) return { $typed: value.constructor.name, items: [...value] };
    if (Array.isArray(value)) return Promise.all(value.map(plain));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      await Promise.all(Object.entries(value).map(async ([key, part]) => [key, await plain(part)])),
    );
  };
  const databases = {};
  for (const { name, version } of await indexedDB.databases()) {
    const database = await result(indexedDB.open(name));
    databases[name] = { version, stores: {} };
    for (const storeName of database.objectStoreNames) {
      const store = database.transaction(storeName).objectStore(storeName);
      const { keyPath, autoIncrement } = store;
      const indexes = Object.fromEntries([...store.indexNames].map((index) => [index, store.index(index).keyPath]));
      const [keys, values] = await Promise.all([result(store.getAllKeys()), result(store.getAll())]);
      const records = await plain(values.map((value, at) => (keyPath ? { value } : { key: keys[at], value })));
      databases[name].stores[storeName] = { keyPath, autoIncrement, indexes, records };
    }
    database.close();
  }
  return { sync: await chrome.storage.sync.get(), local: await chrome.storage.local.get(), databases };
}

export async function restoreStorage(profile) {
  const { sync, local, databases } = JSON.parse(JSON.stringify(profile), (_, value) => {
    if (value?.$blob) return new Blob([Uint8Array.from(value.$blob)], { type: value.type });
    return value?.$typed ? window[value.$typed].from(value.items) : value;
  });
  await Promise.all([chrome.storage.sync.set(sync), chrome.storage.local.set(local)]);
  for (const [name, { version, stores }] of Object.entries(databases)) {
    // Both are queued in one task, so that nothing else can create the database in between.
    indexedDB.deleteDatabase(name);
    const opening = indexedDB.open(name, version);
    opening.onupgradeneeded = () => {
      for (const [storeName, { keyPath, autoIncrement, indexes, records }] of Object.entries(stores)) {
        const store = opening.result.createObjectStore(storeName, { keyPath, autoIncrement });
        for (const [index, path] of Object.entries(indexes)) store.createIndex(index, path);
        for (const { key, value } of records) store.put(value, key);
      }
    };
    await new Promise((resolve) => Object.assign(opening, { onsuccess: resolve }));
    opening.result.close();
  }
}
