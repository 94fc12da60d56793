import { joinText } from '@/lib/core/passages/join-text';
import { wordRanges } from '@/lib/core/passages/word-ranges';
import type { Cue, Markup, Span, Word } from '@/lib/core/transcript/model';
import { hasText, tidy } from '@/lib/core/transcript/plain-text';
import { Failure } from '@/lib/core/util/failure';
import { changedRange } from './changed-range';
import { spliceMarkup } from './splice-markup';

/** Replaces a cue's words and markup. Empty words and markup without styles are left out. */
function withWordsAndMarkup({ words: _, markup: __, ...cue }: Cue, words: Word[], markup: Markup[] | undefined): Cue {
  const isStyled = markup?.some((node) => typeof node !== 'string');
  return { ...cue, ...(isStyled && { markup }), ...(words.length > 0 && { words }) };
}

/**
 * Replaces a cue's text, and preserves the styles and word times outside the change. The changed words keep their times
 * if their number stays the same, and otherwise become one word that spans them all.
 */
export function withText(cue: Cue, typed: string): Cue {
  const text = tidy(typed);
  if (!hasText(text)) throw new Failure('emptyCue');
  const { from, oldEnd, newEnd } = changedRange(cue.text, text);
  const ranges = wordRanges(cue);
  const touched = ranges.filter((range) => range.to >= from && range.from <= oldEnd);
  const first = touched[0];
  const last = touched.at(-1);
  const rewritten =
    first && last ? text.slice(Math.min(first.from, from), Math.max(last.to, oldEnd) + newEnd - oldEnd).trim() : '';
  const parts = rewritten.split(/\s+/);
  const words = ranges.flatMap((range): Word[] => {
    const position = touched.indexOf(range);
    if (position < 0) return [range.word];
    if (parts.length === touched.length && rewritten) {
      const { start, end } = range.word;
      return [parts[position] === range.word.text ? range.word : { start, end, text: parts[position] ?? '' }];
    }
    return position === 0 && rewritten
      ? [{ start: range.word.start, end: last?.word.end ?? range.word.end, text: rewritten }]
      : [];
  });
  return withWordsAndMarkup(
    { ...cue, text },
    words,
    cue.markup && spliceMarkup(cue.markup, from, oldEnd, text.slice(from, newEnd)),
  );
}

/** Changes a cue's start and end, and scales its word times to match. */
export function withSpan(cue: Cue, { start, end }: Span): Cue {
  if (end <= start) throw new Failure('endNotAfterStart');
  const move = (time: number): number => start + ((time - cue.start) * (end - start)) / (cue.end - cue.start || 1);
  const words = (cue.words ?? []).map((word) => ({ ...word, start: move(word.start), end: move(word.end) }));
  return withWordsAndMarkup({ ...cue, start, end }, words, cue.markup);
}

/**
 * Splits a cue at an offset of its text. The time is the next timed word's start, or else proportional to the offset.
 */
export function splitCue(cue: Cue, offset: number): [Cue, Cue] {
  const headText = cue.text.slice(0, offset).trimEnd();
  const tailText = cue.text.slice(offset).trimStart();
  if (!hasText(headText) || !hasText(tailText)) throw new Failure('nothingToSplit');
  const tailFrom = cue.text.length - tailText.length;
  const ranges = wordRanges(cue);
  const headWords = ranges.filter(({ to }) => to <= headText.length).map(({ word }) => word);
  const tailWords = ranges.filter(({ from }) => from >= tailFrom).map(({ word }) => word);
  const time = tailWords[0]?.start ?? cue.start + ((cue.end - cue.start) * offset) / cue.text.length;
  const without = (from: number, to: number): Markup[] | undefined =>
    cue.markup && spliceMarkup(cue.markup, from, to, '');
  return [
    withWordsAndMarkup({ ...cue, end: time, text: headText }, headWords, without(headText.length, cue.text.length)),
    withWordsAndMarkup({ ...cue, start: time, text: tailText }, tailWords, without(0, tailFrom)),
  ];
}

export function joinCues(first: Cue, second: Cue): Cue {
  const text = joinText([first.text, second.text]);
  const gap = text.slice(first.text.length, text.length - second.text.length);
  const markup = [...(first.markup ?? [first.text]), gap, ...(second.markup ?? [second.text])];
  return withWordsAndMarkup(
    { ...first, end: Math.max(first.end, second.end), text },
    [...(first.words ?? []), ...(second.words ?? [])],
    markup,
  );
}

export function hasDoubtfulWords({ words }: Cue): boolean {
  return words?.some(({ isDoubtful }) => isDoubtful) ?? false;
}

/** Clears the doubt from a cue's words, once the user has confirmed them. */
export function withWordsConfirmed(cue: Cue): Cue {
  return withWordsAndMarkup(cue, cue.words?.map(({ isDoubtful: _, ...word }) => word) ?? [], cue.markup);
}
