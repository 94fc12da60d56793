import { readDatabase } from './databases';

/** The stored records, the oldest first. */
export const focusRecordsIn =
  (panel) =>
  async (store = 'absences') =>
    (await panel.evaluate(readDatabase, 'sidecue-focus', store, 'time'))[store] ?? [];
