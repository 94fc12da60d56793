import type { Cue } from '@/lib/core/transcript/model';
import { countWhile } from '@/lib/core/util/sorted';
import type { Outline } from './history';

/**
 * Returns the cues with their paragraphs marked, and the chapters as cues. An outline refers to times and not to
 * indices, so it survives edits.
 */
export function applyOutline(
  cues: readonly Cue[],
  { paragraphs, chapters }: Outline,
): { cues: Cue[]; chapters: Cue[] } {
  const paragraphStarts = new Set(paragraphs.map((time) => countWhile(cues, ({ start }) => start < time)));
  const end = cues.at(-1)?.end ?? 0;
  return {
    cues:
      paragraphs.length > 0
        ? cues.map((cue, index) => ({ ...cue, opensParagraph: paragraphStarts.has(index) }))
        : [...cues],
    chapters: chapters.map(({ start, title }, index) => ({
      start,
      end: Math.max(start, chapters[index + 1]?.start ?? end),
      text: title,
    })),
  };
}
