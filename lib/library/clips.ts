import { inOrder } from '@/lib/clips/clip';
import { type Entry, idsIn } from '@/lib/storage/entries';
import { loadKept } from '@/lib/storage/kept';
import type { FoundClip } from '@/lib/storage/lists';

/** All clips of some entries, media by media. */
export async function clipsIn(entries: readonly Entry[]): Promise<FoundClip[]> {
  const reading = entries
    .filter((entry) => idsIn(entry, ['clips']).length > 0)
    .map(async ({ mediaKey, source }) =>
      inOrder((await loadKept(mediaKey, ['clips'])).kept.clips).map((clip) => ({ mediaKey, source, clip })),
    );
  return (await Promise.all(reading)).flat();
}
