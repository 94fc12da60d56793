import type { Cue } from '@/lib/core/transcript/model';
import { countWhile } from '@/lib/core/util/sorted';
import type { Outline } from './history';

/** The cues with their paragraphs marked, and the chapters as cues. An outline names times, so it outlasts edits. */
export function outlined(cues: readonly Cue[], { paragraphs, chapters }: Outline): { cues: Cue[]; chapters: Cue[] } {
  const openers = new Set(paragraphs.map((time) => countWhile(cues, ({ start }) => start < time)));
  const end = cues.at(-1)?.end ?? 0;
  return {
    cues: paragraphs.length > 0 ? cues.map((cue, at) => ({ ...cue, opensParagraph: openers.has(at) })) : [...cues],
    chapters: chapters.map(({ start, title }, at) => ({
      start,
      end: Math.max(start, chapters[at + 1]?.start ?? end),
      text: title,
    })),
  };
}
