/** Tells speech from other timed text, for text that nobody has labelled as captions. */

import { median, shareOf } from '@/lib/core/util/numbers';
import type { Span } from '../model';

/** An ordinary speaking rate, in Latin characters a second. */
export const USUAL_RATE = 14;
/** Songs and slow captions can be this slow, and summaries this fast. */
const RATE_RANGE = { min: 1.5, max: 70 };
/** A judgement needs no more cues than this, however long the track is. */
export const SAMPLE_SIZE = 300;

const WIDE_CHARACTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
/** JSON, a URL, a file name, a sprite's coordinates, `key=value` or an identifier. */
const DATA = /^\s*(?:[{<]|\[\s*[{"[\d])|^\S*(?:\/\/|[=_#\\]|\.[a-z]\w{1,3}(?:\?|$)|[a-z][.:/][a-z])\S*$/;
const MAX_JUDGED_LENGTH = 500;

/** A text's length in Latin characters. A character that stands for a syllable takes longer to say. */
export function spokenLength(text: string): number {
  return text.length + 1.5 * (text.match(WIDE_CHARACTER)?.length ?? 0);
}

/** Whether a text is made of words, unlike a clock, a number or data. */
export function readsAsWords(text: string): boolean {
  const start = text.slice(0, MAX_JUDGED_LENGTH);
  const letters = start.match(/[\p{L}\p{M}♪♫]/gu)?.length ?? 0;
  return letters > 0 && letters >= start.replace(/[\s\p{P}]/gu, '').length / 2 && !DATA.test(start);
}

/** The same for texts that differ only in their numbers, as those of a countdown do. */
export function templateOf(text: string): string {
  return text.slice(0, MAX_JUDGED_LENGTH).replace(/\d[\d.,:]*/g, '0');
}

/**
 * Whether cues, in their source's order, read as one thing said after another: words that seldom repeat or overlap, at
 * a rate at which people speak.
 */
export function readsAsSpeech(allCues: readonly (Span & { text: string })[]): boolean {
  const cues = allCues.slice(0, SAMPLE_SIZE);
  const rate = median(cues.map(({ start, end, text }) => spokenLength(text) / (end - start))) ?? 0;
  // A list of single words repeats more than a list of sentences.
  const minDistinctShare = shareOf(cues, ({ text }) => spokenLength(text) < 12) > 0.8 && cues.length > 30 ? 0.15 : 0.5;
  return (
    shareOf(cues, ({ text }) => readsAsWords(text)) >= 0.7 &&
    new Set(cues.map(({ text }) => templateOf(text))).size >= cues.length * minDistinctShare &&
    shareOf(cues, ({ start }, index) => start < midpointOf(cues[index - 1])) <= 0.3 &&
    rate >= RATE_RANGE.min &&
    rate <= RATE_RANGE.max
  );
}

function midpointOf(span: Span | undefined): number {
  return span ? (span.start + span.end) / 2 : -Infinity;
}
