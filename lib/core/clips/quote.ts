import type { TextPoint } from '@/lib/core/export/text';
import { runningText } from '@/lib/core/passages/join-text';
import { timeAtOffset, wordRanges } from '@/lib/core/passages/word-ranges';
import type { Cue, Span } from '@/lib/core/transcript/model';
import { isBookmark } from './clip';

/** A stretch of the media with what is said in it. */
export interface Quotation extends Span {
  quote: string;
}

/** Seconds. A mark is set by ear, so what it only just touches is not meant. */
const GRAZE = 0.25;

function isHeard({ start, end }: Span, span: Span): boolean {
  return (
    Math.min(end, span.end) - Math.max(start, span.start) >
    Math.min(GRAZE, (end - start) / 2, (span.end - span.start) / 2)
  );
}

/** To the word where the cues have word times. A bookmark quotes the cue that it is in. */
export function quoteOf(cues: readonly Cue[], span: Span): string {
  if (isBookmark(span))
    return runningText(
      cues.filter(({ start, end }) => start <= span.start && span.start < end).map(({ text }) => text),
    );
  const pieces = cues
    .filter(({ start, end }) => start < span.end && end > span.start)
    .map((cue) => {
      const words = wordRanges(cue);
      if (words.length === 0) return isHeard(cue, span) ? cue.text : '';
      const first = words.findIndex(({ word }) => word.start >= span.start || isHeard(word, span));
      const next = words.findIndex(({ word }, at) => at >= first && !isHeard(word, span) && word.end >= span.end);
      return first < 0 ? '' : cue.text.slice(first && words[first]?.from, words[next]?.from).trim();
    });
  return runningText(pieces.filter(Boolean));
}

/** What a selection in the transcript stands for. Undefined if it holds no text. */
export function quotationBetween(cues: readonly Cue[], from: TextPoint, to: TextPoint): Quotation | undefined {
  const parts = cues
    .slice(from.cue, to.cue + 1)
    .map((cue, at) => ({ cue, from: at === 0 ? from.offset : 0, to: from.cue + at === to.cue ? to.offset : Infinity }))
    .map((part) => ({ ...part, text: part.cue.text.slice(part.from, part.to) }))
    .filter(({ text }) => text.trim());
  const [first, last] = [parts[0], parts.at(-1)];
  if (!first || !last) return undefined;
  const lastWord = wordRanges(last.cue).findLast((word) => word.from < last.to)?.word;
  const start = timeAtOffset(first.cue, first.from + first.text.search(/\S/));
  const end = last.to < last.cue.text.length && lastWord ? lastWord.end : last.cue.end;
  return { start, end: Math.max(start, end), quote: runningText(parts.map(({ text }) => text.trim())) };
}
