/** Fits a chunk's words between the existing words, so that none is lost or doubled where two chunks overlap. */
import { fold } from '@/lib/core/transcript/fold';
import type { Span, Word } from '@/lib/core/transcript/model';

/** How far the times of one word may differ between two chunks. Whisper's are rough, and guessed times rougher. */
const TOLERANCE_SECONDS = { alone: 0.5, inPhrase: 3 };
/** The most words that are compared to find an overlap. */
const PHRASE_WORDS = 3;

const middleOf = ({ start, end }: Span): number => (start + end) / 2;
const normalised = ({ text }: Word): string => fold(text).replace(/[^\p{L}\p{N}]/gu, '');
/** Reverses time, so that the code for a chunk's start also serves for its end. */
const mirrored = (words: readonly Word[]): Word[] =>
  words.map(({ start, end, text }) => ({ start: -end, end: -start, text })).reverse();

/**
 * The index at which the last word of `before` recurs in `words`. A match at nearly the same time wins. Otherwise the
 * longest run of equal words does, and then the nearest.
 */
function echoOf(words: readonly Word[], before: readonly Word[]): number | undefined {
  const last = before.at(-1);
  if (!last) return undefined;
  const echoes = words.flatMap((word, at) => {
    const distance = Math.abs(middleOf(word) - middleOf(last));
    let run = 0;
    while (distance <= TOLERANCE_SECONDS.inPhrase && run < Math.min(PHRASE_WORDS, before.length, at + 1)) {
      if (normalised(words[at - run] as Word) !== normalised(before.at(-1 - run) as Word)) break;
      run++;
    }
    return run > 1 || (run === 1 && distance <= TOLERANCE_SECONDS.alone) ? { at, run, distance } : [];
  });
  const nearest = echoes.toSorted((a, b) => a.distance - b.distance)[0];
  // The nearest match comes first because speech that repeats itself has longer runs further off.
  if (nearest && nearest.distance <= TOLERANCE_SECONDS.alone) return nearest.at;
  return echoes.sort((a, b) => b.run - a.run || a.distance - b.distance)[0]?.at;
}

/**
 * How many words at the start belong before `edge`, and so to another chunk. `before` is undefined if that part has not
 * been transcribed yet.
 */
function countSurplus(
  words: readonly Word[],
  edge: number,
  sentFrom: number,
  before: readonly Word[] | undefined,
): number {
  if (sentFrom >= edge - 0.01) return 0;
  const last = before?.at(-1);
  const echo = before && last && last.end > sentFrom ? echoOf(words, before) : undefined;
  if (echo !== undefined) return echo + 1;
  // A word that lies on the edge goes to this chunk, unless the previous chunk already has it.
  const border = before ? Math.max(last?.end ?? -Infinity, edge - TOLERANCE_SECONDS.alone) : edge;
  const first = words.findIndex((word) => middleOf(word) >= border);
  return first < 0 ? words.length : first;
}

export interface Neighbours {
  /** The words next to the span on each side. Undefined where that side has not been transcribed. */
  before: readonly Word[] | undefined;
  after: readonly Word[] | undefined;
}

/** Of the words that were recognised in the span `sent`, returns those that belong to the span `own`. */
export function ownWords<Item extends Word>(
  words: readonly Item[],
  own: Span,
  sent: Span,
  { before, after }: Neighbours,
): Item[] {
  const first = countSurplus(words, own.start, sent.start, before);
  const last = words.length - countSurplus(mirrored(words), -own.end, -sent.end, after && mirrored(after));
  return words.slice(first, last);
}
