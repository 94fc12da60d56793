import type { Cue, Word } from '@/lib/core/transcript/model';

export interface WordRange {
  word: Word;
  from: number;
  to: number;
}

/** Returns the range of each timed word in its cue's text. */
export function wordRanges({ text, words = [] }: Cue): WordRange[] {
  let searchFrom = 0;
  return words.flatMap((word) => {
    const from = text.indexOf(word.text, searchFrom);
    if (from < 0 || !word.text) return [];
    searchFrom = from + word.text.length;
    return { word, from, to: searchFrom };
  });
}

/** Returns the time at which the text at an offset is spoken: the start of its word, or else of the cue. */
export function timeAtOffset(cue: Cue, offset: number): number {
  return wordRanges(cue).findLast(({ from }) => from <= offset)?.word.start ?? cue.start;
}
