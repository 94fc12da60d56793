import type { Collector, LineNumber } from '../collector';
import type { Word } from '../model';
import { endsSentence, hasText, isUnspaced, oneLine, spaceBetween } from '../plain-text';
import { segmentCue } from './segment';

export interface Token extends Word {
  speaker?: string | null;
  /** The token is a sound event, such as laughter, and gets a cue of its own. */
  isEvent?: boolean;
}

const PAUSE_SECONDS = 1.2;
const MAX_CUE_SECONDS = 12;
/** Widths are in Latin letters. Past `COMMA_WIDTH` a cue ends at a comma, and past `MAX_WIDTH` at any word. */
const COMMA_WIDTH = 60;
const MAX_WIDTH = 120;

const CLOSING_PUNCTUATION = /^[.,!?;:…%、。，！？；：،؟।\p{Pe}\p{Pf}]+$/u;

/** Groups words into readable cues. A cue ends at a new speaker, a sentence's end, a pause or a limit on its size. */
export function groupWords(tokens: Iterable<[Token, LineNumber]>, collector: Collector): void {
  let words: Token[] = [];
  let width = 0;
  let firstLine: LineNumber = 1;
  for (const [token, line] of tokens) {
    const word = { ...token, text: oneLine(token.text) };
    if (!hasText(word.text)) continue;
    const first = words[0];
    const last = words.at(-1);
    if (last && CLOSING_PUNCTUATION.test(word.text) && last.text.length < MAX_WIDTH) {
      last.text += word.text;
      continue;
    }
    if (first && last && (startsNewCue(word, last, width) || word.end - first.start > MAX_CUE_SECONDS)) {
      addCue(words, firstLine, collector);
      words = [];
      width = 0;
    }
    if (words.length === 0) firstLine = line;
    words.push(word);
    width += isUnspaced(word.text) ? word.text.length * 2 : word.text.length + 1;
  }
  addCue(words, firstLine, collector);
}

function startsNewCue(word: Token, last: Token, width: number): boolean {
  if (word.speaker !== last.speaker || word.isEvent || last.isEvent) return true;
  if (word.start - last.end >= PAUSE_SECONDS || word.start < last.start - PAUSE_SECONDS) return true;
  if (width >= COMMA_WIDTH && /[,;:、，；،]$/.test(last.text)) return true;
  return width + word.text.length > MAX_WIDTH || endsSentence(last.text);
}

function addCue(words: readonly Token[], line: LineNumber, collector: Collector): void {
  const [first] = words;
  if (!first) return;
  const text = words.map((word, index) => spaceBetween(words[index - 1]?.text ?? '', word.text) + word.text).join('');
  const span = { start: first.start, end: Math.max(...words.map(({ end }) => end)) };
  const content = first.isEvent ? { text: inBrackets(text) } : { text, words };
  collector.add(segmentCue({ ...span, ...content, speaker: first.speaker }), line);
}

function inBrackets(text: string): string {
  return /^[([（]/.test(text) ? text : `(${text})`;
}

/** Whether the segments are single words, in a format that may hold either words or phrases. */
export function areWords(segments: readonly [Token, LineNumber][]): boolean {
  const words = segments.filter(([{ start, end, text }]) => {
    const word = text.trim();
    return end - start < 2 && (isUnspaced(word) ? word.length <= 4 : !/\s/.test(word));
  });
  return words.length >= 3 && words.length >= segments.length * 0.9;
}
