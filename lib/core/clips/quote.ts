import type { TextPoint } from '@/lib/core/export/text';
import { runningText } from '@/lib/core/passages/join-text';
import { timeAtOffset, wordRanges } from '@/lib/core/passages/word-ranges';
import type { Cue, Span } from '@/lib/core/transcript/model';
import { isBookmark } from './clip';

/** A span of the media with what is said in it. */
export interface Quotation extends Span {
  quote: string;
}

/** Users set marks by ear, so a word or cue that a span overlaps by no more than this is not meant to be quoted. */
const MIN_OVERLAP_SECONDS = 0.25;

/** Whether a word or cue overlaps `span` enough to be quoted. For very short ones, half the length is enough. */
function isHeard({ start, end }: Span, span: Span): boolean {
  const overlap = Math.min(end, span.end) - Math.max(start, span.start);
  return overlap > Math.min(MIN_OVERLAP_SECONDS, (end - start) / 2, (span.end - span.start) / 2);
}

/** What is said in a span, exact to the word if the cues have word times. A bookmark quotes the cue that it is in. */
export function quoteOf(cues: readonly Cue[], span: Span): string {
  if (isBookmark(span))
    return runningText(
      cues.filter(({ start, end }) => start <= span.start && span.start < end).map(({ text }) => text),
    );
  const texts = cues
    .filter(({ start, end }) => start < span.end && end > span.start)
    .map((cue) => {
      const words = wordRanges(cue);
      if (words.length === 0) return isHeard(cue, span) ? cue.text : '';
      const first = words.findIndex(({ word }) => word.start >= span.start || isHeard(word, span));
      if (first < 0) return '';
      const next = words.findIndex(({ word }, index) => index >= first && !isHeard(word, span) && word.end >= span.end);
      // Starting at 0 includes any punctuation before the first word.
      const from = first === 0 ? 0 : words[first]?.from;
      return cue.text.slice(from, words[next]?.from).trim();
    });
  return runningText(texts.filter(Boolean));
}

/** The span and the text of a selection in the transcript. Returns undefined if the selection holds no text. */
export function quotationBetween(cues: readonly Cue[], from: TextPoint, to: TextPoint): Quotation | undefined {
  const parts = cues
    .slice(from.cue, to.cue + 1)
    .map((cue, at) => ({ cue, from: at === 0 ? from.offset : 0, to: from.cue + at === to.cue ? to.offset : Infinity }))
    .map((part) => ({ ...part, text: part.cue.text.slice(part.from, part.to) }))
    .filter(({ text }) => text.trim());
  const first = parts[0];
  const last = parts.at(-1);
  if (!first || !last) return undefined;
  const lastWord = wordRanges(last.cue).findLast((word) => word.from < last.to)?.word;
  const start = timeAtOffset(first.cue, first.from + first.text.search(/\S/));
  const end = last.to < last.cue.text.length && lastWord ? lastWord.end : last.cue.end;
  return { start, end: Math.max(start, end), quote: runningText(parts.map(({ text }) => text.trim())) };
}
