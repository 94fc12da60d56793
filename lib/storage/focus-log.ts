/** The focus log's database. */

import * as v from 'valibot';
import { ABSENCE, type Absence, type FocusRecords, RAW_EVENT } from '@/lib/core/focus-log/model';
import { broadcast } from './broadcast';
import { connectionTo } from './connection';

const RECORD_VERSION = 1;
const DAY_MS = 86_400_000;
/** If a store holds more records than this, the oldest are deleted before they expire. */
const MAX_RECORDS = 50_000;
const STORES = ['absences', 'events'];

/** Carries the records that were written, or null when the log has been cleared. */
export const FOCUS_CHANNEL = 'sidecue-focus';

const database = connectionTo('sidecue-focus', [
  ({ db }) => {
    const absences = db.createObjectStore('absences', { keyPath: 'id' });
    absences.createIndex('time', 'start');
    absences.createIndex('ending', 'ending');
    db.createObjectStore('events', { autoIncrement: true }).createIndex('time', 'at');
  },
]);

/** Records that are damaged or from a newer release are skipped. */
function validRecords<Item>(schema: v.GenericSchema<unknown, Item>, records: readonly { version?: unknown }[]): Item[] {
  return records.flatMap((record) => {
    const result = record.version === RECORD_VERSION ? v.safeParse(schema, record) : undefined;
    return result?.success ? [result.output] : [];
  });
}

export async function writeFocusRecords(records: FocusRecords): Promise<void> {
  const transaction = (await database()).transaction(STORES, 'readwrite');
  const writes = Object.entries(records).flatMap(([store, items]: [string, object[]]) =>
    items.map((item) => transaction.objectStore(store).put({ ...item, version: RECORD_VERSION })),
  );
  await Promise.all([...writes, transaction.done]);
  broadcast(FOCUS_CHANNEL, records);
}

/** The records of the last `days` days, the oldest first. */
export async function readFocusRecords(days: number): Promise<FocusRecords> {
  const connection = await database();
  const range = IDBKeyRange.lowerBound(Date.now() - days * DAY_MS);
  const [absences = [], events = []] = await Promise.all(
    STORES.map((store) => connection.getAllFromIndex(store, 'time', range)),
  );
  return { absences: validRecords(ABSENCE, absences), events: validRecords(RAW_EVENT, events) };
}

export async function absencesThatAre(ending: Absence['ending']): Promise<Absence[]> {
  return validRecords(ABSENCE, await (await database()).getAllFromIndex('absences', 'ending', ending));
}

export async function pruneFocusLog(days: number): Promise<void> {
  for (const name of STORES) {
    const { store, done } = (await database()).transaction(name, 'readwrite');
    const expired = await store.index('time').count(IDBKeyRange.upperBound(Date.now() - days * DAY_MS));
    const surplus = Math.max(expired, (await store.count()) - MAX_RECORDS);
    const keys = surplus > 0 ? await store.index('time').getAllKeys(null, surplus) : [];
    await Promise.all([...keys.map((key) => store.delete(key)), done]);
  }
}

export async function clearFocusLog(): Promise<void> {
  const connection = await database();
  await Promise.all(STORES.map((store) => connection.clear(store)));
  broadcast(FOCUS_CHANNEL, null);
}
