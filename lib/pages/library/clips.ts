import { inOrder } from '@/lib/core/clips/clip';
import { type Entry, idsIn } from '@/lib/storage/media/entries';
import type { FoundClip } from '@/lib/storage/media/lists';
import { loadSavedData } from '@/lib/storage/media/saved-data';

/** All clips of these entries, grouped by media. */
export async function clipsIn(entries: readonly Entry[]): Promise<FoundClip[]> {
  const pending = entries
    .filter((entry) => idsIn(entry, ['clips']).length > 0)
    .map(async ({ mediaKey, source }) =>
      inOrder((await loadSavedData(mediaKey, ['clips'])).saved.clips).map((clip) => ({ mediaKey, source, clip })),
    );
  return (await Promise.all(pending)).flat();
}
