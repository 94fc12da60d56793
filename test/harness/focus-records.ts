/** The stored records, the oldest first. */
export const focusRecordsIn =
  (panel) =>
  (store = 'absences') =>
    panel.evaluate(async (name) => {
      if (!(await indexedDB.databases()).some((database) => database.name === 'sidecue-focus')) return [];
      const result = (request) =>
        new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
      const database = await result(indexedDB.open('sidecue-focus'));
      return result(database.transaction(name).objectStore(name).index('time').getAll()).finally(() =>
        database.close(),
      );
    }, store);
