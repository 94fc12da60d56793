import { clamp } from '@/lib/core/util/numbers';
import type { Cue, Span, Word } from '../model';
import { plainCue, tidy } from '../plain-text';

/** A word whose times may be missing. Aligners give no times to some words, such as numerals. */
interface LooseWord {
  text: string;
  start?: number | null;
  end?: number | null;
  isDoubtful?: true;
}

export interface Segment extends Span {
  text: string;
  speaker?: string | null;
  words?: readonly LooseWord[] | null;
}

/** How many characters ahead a word is searched for. Without a bound, many missing words would cost quadratic time. */
const MAX_LOOKAHEAD = 200;

export function findWord(text: string, word: string, from: number): number | undefined {
  const offset = word ? text.slice(from, from + MAX_LOOKAHEAD + word.length).indexOf(word) : -1;
  return offset < 0 ? undefined : from + offset;
}

/** The segment's text takes precedence, since that is what people correct. A word that is not in it is left out. */
export function segmentCue(segment: Segment): Cue | undefined {
  const cue = plainCue(segment, segment.text);
  if (!cue) return undefined;
  const speaker = segment.speaker?.trim();
  if (speaker) cue.speaker = speaker;
  const words = alignWords(cue, segment.words ?? []);
  if (words.length > 0) cue.words = words;
  return cue;
}

/** Times are forced into order and into the cue's span. A word without times fills the gap between its neighbours. */
function alignWords(cue: Cue, listed: readonly LooseWord[]): Word[] {
  if (listed.every(({ start }) => typeof start !== 'number')) return [];
  const words: Word[] = [];
  let from = 0;
  let spokenUntil = cue.start;
  for (const word of listed) {
    const text = tidy(word.text);
    const offset = findWord(cue.text, text, from);
    if (offset === undefined) continue;
    from = offset + text.length;
    const previous = words.at(-1);
    const start = clamp(word.start ?? spokenUntil, previous?.start ?? cue.start, cue.end);
    const end = clamp(word.end ?? cue.end, start, cue.end);
    if (previous) previous.end = Math.min(previous.end, start);
    words.push(word.isDoubtful ? { start, end, text, isDoubtful: true } : { start, end, text });
    spokenUntil = word.end ?? start;
  }
  return words;
}
