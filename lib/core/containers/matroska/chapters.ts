import type { Chapter } from '@/lib/core/tracks/chapters';
import { LIMITS } from '@/lib/core/util/limits';
import { roundToThousandths } from '@/lib/core/util/numbers';
import { MAX_CHAPTERS } from '../limits';
import { childOf, childrenOf, stringIn, uintIn } from './ebml';
import { ID, NANOSECONDS_PER_SECOND } from './ids';

/** Lists the chapters of one edition, with each nested chapter after its parent. */
export function chaptersOf(body: Uint8Array | undefined): Chapter[] {
  const chapters: Chapter[] = [];

  function addAtoms(parent: Uint8Array | undefined, depth: number): void {
    for (const atom of childrenOf(parent, ID.ChapterAtom)) {
      if (chapters.length === MAX_CHAPTERS) return;
      if (uintIn(atom, ID.ChapterFlagEnabled) === 0) continue;
      const start = roundToThousandths((uintIn(atom, ID.ChapterTimeStart) ?? 0) / NANOSECONDS_PER_SECOND);
      const title = stringIn(childOf(atom, ID.ChapterDisplay), ID.ChapString) ?? '';
      // Hiding a chapter does not hide those inside it.
      if (!uintIn(atom, ID.ChapterFlagHidden)) chapters.push({ start, title });
      if (depth < LIMITS.nesting) addAtoms(atom, depth + 1);
    }
  }

  addAtoms(pickEdition(body), 1);
  return chapters;
}

/** Returns the default edition, or else the first that is not hidden, or else the first. */
function pickEdition(body: Uint8Array | undefined): Uint8Array | undefined {
  let visible: Uint8Array | undefined;
  for (const edition of childrenOf(body, ID.EditionEntry)) {
    if (uintIn(edition, ID.EditionFlagDefault)) return edition;
    if (!uintIn(edition, ID.EditionFlagHidden)) visible ??= edition;
  }
  return visible ?? childOf(body, ID.EditionEntry);
}
