/** Fits the words of a piece between those that are there, so that none is lost or doubled where the two overlap. */
import { fold } from '@/lib/core/transcript/fold';
import type { Span, Word } from '@/lib/core/transcript/model';

/** Seconds by which two hearings of one word may differ. Whisper's times are rough, and guessed ones rougher. */
const SAME_TIME = { alone: 0.5, inPhrase: 3 };
const PHRASE = 3;

const middleOf = ({ start, end }: Span): number => (start + end) / 2;
const bare = ({ text }: Word): string => fold(text).replace(/[^\p{L}\p{N}]/gu, '');
const mirrored = (words: readonly Word[]): Word[] =>
  words.map(({ start, end, text }) => ({ start: -end, end: -start, text })).reverse();

/** Where in `words` the last of `before` has been heard again: the longest run of like words, then the nearest. */
function echoOf(words: readonly Word[], before: readonly Word[]): number | undefined {
  const last = before.at(-1);
  if (!last) return undefined;
  const echoes = words.flatMap((word, at) => {
    const distance = Math.abs(middleOf(word) - middleOf(last));
    let run = 0;
    while (distance <= SAME_TIME.inPhrase && run < Math.min(PHRASE, before.length, at + 1)) {
      if (bare(words[at - run] as Word) !== bare(before.at(-1 - run) as Word)) break;
      run++;
    }
    return run > 1 || (run === 1 && distance <= SAME_TIME.alone) ? { at, run, distance } : [];
  });
  const nearest = echoes.toSorted((a, b) => a.distance - b.distance)[0];
  // Speech that repeats itself has longer runs further off.
  return (
    nearest && nearest.distance <= SAME_TIME.alone
      ? nearest
      : echoes.sort((a, b) => b.run - a.run || a.distance - b.distance)[0]
  )?.at;
}

/** How many words at the start are not ours. With nothing `before`, the part before the edge is still to be done. */
function surplus(words: readonly Word[], edge: number, heardFrom: number, before: readonly Word[] | undefined): number {
  if (heardFrom >= edge - 0.01) return 0;
  const last = before?.at(-1);
  const echo = before && last && last.end > heardFrom ? echoOf(words, before) : undefined;
  if (echo !== undefined) return echo + 1;
  // A word that lies on the edge goes to the side that has not taken it.
  const border = before ? Math.max(last?.end ?? -Infinity, edge - SAME_TIME.alone) : edge;
  const first = words.findIndex((word) => middleOf(word) >= border);
  return first < 0 ? words.length : first;
}

export interface Neighbours {
  /** The words next to our span on each side. Undefined where that side has not been recognised. */
  before: readonly Word[] | undefined;
  after: readonly Word[] | undefined;
}

/** The words that belong to `own`, out of those that were recognised in the sound of `heard`. */
export function ownWords<Item extends Word>(
  words: readonly Item[],
  own: Span,
  heard: Span,
  { before, after }: Neighbours,
): Item[] {
  const first = surplus(words, own.start, heard.start, before);
  const last = words.length - surplus(mirrored(words), -own.end, -heard.end, after && mirrored(after));
  return words.slice(first, last);
}
