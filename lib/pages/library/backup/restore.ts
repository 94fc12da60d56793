import { broadcast } from '@/lib/storage/broadcast';
import { LISTS_CHANGED, SAVED_DATA_CHANNEL, transact, type WriteTransaction } from '@/lib/storage/media/database';
import { readEntry } from '@/lib/storage/media/entries';
import { type ClipList, listsIn, putList } from '@/lib/storage/media/lists';
import { readSavedData, writeSavedData } from '@/lib/storage/media/saved-data';
import type { Backup } from './format';
import { changesFor } from './merge';

/** A list of the same id or name gets the clips that it lacks, at its end. */
async function restoreList(
  writing: WriteTransaction,
  given: ClipList,
  renamed: ReadonlyMap<string, string>,
): Promise<void> {
  const lists = await listsIn(writing);
  const known = lists.find(({ id }) => id === given.id) ?? lists.find(({ name }) => name === given.name);
  const items = [
    ...(known?.items ?? []),
    ...given.items.map((item) => ({ ...item, clipId: renamed.get(item.clipId) ?? item.clipId })),
  ];
  const distinct = [...new Map(items.map((item) => [item.clipId, item])).values()];
  await putList(writing, { ...(known ?? given), items: distinct });
}

/** Merges a file's content into the library, all of it or none. Gives how many pieces of media it has added to. */
export async function restoreBackup({ media, lists }: Backup): Promise<number> {
  const changed = new Set<string>();
  await transact(async (writing) => {
    const allRenamed = new Map<string, string>();
    for (const { mediaKey, source, changedAt, saved } of media) {
      const { changes, renamed } = changesFor((await readSavedData(writing, mediaKey)).saved, saved);
      for (const [given, stored] of renamed) allRenamed.set(given, stored);
      if (changes.length === 0) continue;
      const known = await readEntry(writing, mediaKey);
      await writeSavedData(writing, mediaKey, changes, {
        source: known?.source.page ? known.source : source,
        changedAt: Math.max(changedAt, known?.changedAt ?? 0),
      });
      changed.add(mediaKey);
    }
    for (const list of lists) await restoreList(writing, list, allRenamed);
  });
  broadcast(SAVED_DATA_CHANNEL, LISTS_CHANGED, ...changed);
  return changed.size;
}
