import { broadcast } from '@/lib/storage/broadcast';
import { LISTS_CHANGED, SAVED_DATA_CHANNEL, transact, type WriteTransaction } from '@/lib/storage/media/database';
import { readEntry } from '@/lib/storage/media/entries';
import { type ClipList, listsIn, putList } from '@/lib/storage/media/lists';
import { readSavedData, writeSavedData } from '@/lib/storage/media/saved-data';
import type { Backup } from './format';
import { changesFor } from './merge';

/** If a stored list has the same id or name, the clips that it lacks are appended to it. */
async function restoreList(
  transaction: WriteTransaction,
  imported: ClipList,
  renamed: ReadonlyMap<string, string>,
): Promise<void> {
  const lists = await listsIn(transaction);
  const known = lists.find(({ id }) => id === imported.id) ?? lists.find(({ name }) => name === imported.name);
  const items = [
    ...(known?.items ?? []),
    ...imported.items.map((item) => ({ ...item, clipId: renamed.get(item.clipId) ?? item.clipId })),
  ];
  const distinct = [...new Map(items.map((item) => [item.clipId, item])).values()];
  await putList(transaction, { ...(known ?? imported), items: distinct });
}

/** Merges a file's content into the library, in one transaction. Returns how many media items have changed. */
export async function restoreBackup({ media, lists }: Backup): Promise<number> {
  const changed = new Set<string>();
  await transact(async (transaction) => {
    const allRenamed = new Map<string, string>();
    for (const { mediaKey, source, changedAt, saved } of media) {
      const { changes, renamed } = changesFor((await readSavedData(transaction, mediaKey)).saved, saved);
      for (const [importedId, storedId] of renamed) allRenamed.set(importedId, storedId);
      if (changes.length === 0) continue;
      const known = await readEntry(transaction, mediaKey);
      await writeSavedData(transaction, mediaKey, changes, {
        source: known?.source.page ? known.source : source,
        changedAt: Math.max(changedAt, known?.changedAt ?? 0),
      });
      changed.add(mediaKey);
    }
    for (const list of lists) await restoreList(transaction, list, allRenamed);
  });
  broadcast(SAVED_DATA_CHANNEL, LISTS_CHANGED, ...changed);
  return changed.size;
}
