/** Named lists of clips. A list is changed inside its transaction, so two panels never work on a stale copy. */

import * as v from 'valibot';
import type { Clip } from '@/lib/core/clips/clip';
import { broadcast } from '@/lib/storage/broadcast';
import {
  database,
  LISTS_CHANGED,
  type ReadTransaction,
  SAVED_DATA_CHANNEL,
  transact,
  type WriteTransaction,
} from './database';
import { type Entry, readEntry } from './entries';
import { fromStored, RECORD_VERSION } from './records';

export const CLIP_LIST = v.object({
  id: v.string(),
  name: v.string(),
  items: v.array(v.object({ mediaKey: v.string(), clipId: v.string() })),
});

export type ClipList = v.InferOutput<typeof CLIP_LIST>;
export type ListItem = ClipList['items'][number];

/** A clip with the media that it belongs to. */
export interface FoundClip extends Pick<Entry, 'mediaKey' | 'source'> {
  clip: Clip;
}

function validList(record: { version?: unknown } | undefined): ClipList | undefined {
  const result = record?.version === RECORD_VERSION ? v.safeParse(CLIP_LIST, record) : undefined;
  return result?.success ? result.output : undefined;
}

export async function listsIn(transaction: ReadTransaction): Promise<ClipList[]> {
  const records = await transaction.objectStore('lists').getAll();
  return records.flatMap((record) => validList(record) ?? []).sort((a, b) => a.name.localeCompare(b.name));
}

export async function putList(transaction: WriteTransaction, list: ClipList): Promise<void> {
  await transaction.objectStore('lists').put({ ...list, version: RECORD_VERSION });
}

export async function readLists(): Promise<ClipList[]> {
  return listsIn((await database()).transaction(['lists']));
}

/**
 * Skips items whose clip is deleted.
 * Such an item stays in its list, so that an undo puts the clip back in its place.
 */
export async function clipsOf(items: readonly ListItem[]): Promise<FoundClip[]> {
  const transaction = (await database()).transaction(['clips', 'entries']);
  const find = async ({ mediaKey, clipId }: ListItem): Promise<FoundClip[]> => {
    const clip = fromStored('clips', await transaction.objectStore('clips').get([mediaKey, clipId]));
    const entry = clip && (await readEntry(transaction, mediaKey));
    return clip && entry ? [{ mediaKey, source: entry.source, clip }] : [];
  };
  return (await Promise.all(items.map(find))).flat();
}

/** `change` receives undefined if there is no such list, and returns undefined to delete the list. */
export async function changeList(
  id: string,
  change: (list: ClipList | undefined) => ClipList | undefined,
): Promise<void> {
  await transact(async (transaction) => {
    const lists = transaction.objectStore('lists');
    const list = change(validList(await lists.get(id)));
    if (list) await putList(transaction, list);
    else await lists.delete(id);
  });
  broadcast(SAVED_DATA_CHANNEL, LISTS_CHANGED);
}

/** Puts an item before the clip with the id `before`, or else last. A list holds each clip only once. */
export function withItem(list: ClipList, item: ListItem, before?: string): ClipList {
  const others = withoutItem(list, item.clipId).items;
  const index = others.findIndex(({ clipId }) => clipId === before);
  return { ...list, items: others.toSpliced(index < 0 ? others.length : index, 0, item) };
}

export function withoutItem(list: ClipList, clipId: string): ClipList {
  return { ...list, items: list.items.filter((item) => item.clipId !== clipId) };
}
