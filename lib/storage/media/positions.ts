/** Where the user stopped in each media item. A record's `keptAt` is when it was saved, in epoch milliseconds. */

import * as v from 'valibot';
import { database } from './database';

const POSITIONS = 'positions';
const VERSION = 1;
const MAX_ENTRIES = 500;

const POSITION = v.object({ version: v.literal(VERSION), time: v.pipe(v.number(), v.finite()) });

export async function readPositions(mediaKeys: readonly string[]): Promise<(number | undefined)[]> {
  const { store } = (await database()).transaction(POSITIONS);
  const records = await Promise.all(mediaKeys.map((mediaKey) => store.get(mediaKey)));
  return records.map((record) => (v.is(POSITION, record) ? record.time : undefined));
}

/** A null time deletes the position. Past `MAX_ENTRIES`, the oldest position is deleted. */
export async function savePosition(mediaKey: string, time: number | null): Promise<void> {
  const { store, done } = (await database()).transaction(POSITIONS, 'readwrite');
  if (time === null) await store.delete(mediaKey);
  else await store.put({ version: VERSION, mediaKey, time, keptAt: Date.now() });
  if ((await store.count()) > MAX_ENTRIES) {
    const oldest = await store.index('keptAt').openCursor();
    await oldest?.delete();
  }
  await done;
}

export async function forgetPositions(): Promise<void> {
  await (await database()).clear(POSITIONS);
}
