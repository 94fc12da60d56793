import type { Cue, Span, Word } from '../model';
import { plainCue, tidy } from '../plain-text';

/** Aligners leave some words without times, such as numerals. */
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

/** How far ahead a word is looked for. Without a bound, many missing words would cost quadratic time. */
const REACH = 200;

export function findWord(text: string, word: string, from: number): number | undefined {
  const offset = word ? text.slice(from, from + REACH + word.length).indexOf(word) : -1;
  return offset < 0 ? undefined : from + offset;
}

/** The segment's text is what counts, since that is what people correct. A word that it lacks is left out. */
export function segmentCue(segment: Segment): Cue | undefined {
  const cue = plainCue(segment, segment.text);
  if (!cue) return undefined;
  const speaker = segment.speaker?.trim();
  if (speaker) cue.speaker = speaker;
  const words = alignWords(cue, segment.words ?? []);
  if (words.length > 0) cue.words = words;
  return cue;
}

/** Times are held in order and inside the cue. A word without them fills the gap between its neighbours. */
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
    const start = Math.max(previous?.start ?? cue.start, Math.min(word.start ?? spokenUntil, cue.end));
    const end = Math.max(start, Math.min(word.end ?? cue.end, cue.end));
    if (previous) previous.end = Math.min(previous.end, start);
    words.push(word.isDoubtful ? { start, end, text, isDoubtful: true } : { start, end, text });
    spokenUntil = word.end ?? start;
  }
  return words;
}
