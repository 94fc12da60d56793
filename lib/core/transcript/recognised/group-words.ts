import type { Collector, LineNumber } from '../collector';
import type { Word } from '../model';
import { endsSentence, hasText, isUnspaced, oneLine, spaceBetween } from '../plain-text';
import { segmentCue } from './segment';

export interface Token extends Word {
  speaker?: string | null;
  /** A sound such as laughter. It gets a cue of its own. */
  isEvent?: boolean;
}

const PAUSE_SECONDS = 1.2;
const MAX_CUE_SECONDS = 12;
/** In Latin letters. Past the first width a cue ends at a comma, past the second anywhere. */
const COMMA_WIDTH = 60;
const MAX_WIDTH = 120;

const CLOSING_PUNCTUATION = /^[.,!?;:…%、。，！？；：،؟।\p{Pe}\p{Pf}]+$/u;

/** Turns a list of words into cues that read well: they end with the speaker, the sentence, a pause or their room. */
export function groupWords(tokens: Iterable<[Token, LineNumber]>, found: Collector): void {
  let words: Token[] = [];
  let width = 0;
  let firstLine: LineNumber = 1;
  for (const [token, line] of tokens) {
    const word = { ...token, text: oneLine(token.text) };
    if (!hasText(word.text)) continue;
    const [first, last] = [words[0], words.at(-1)];
    if (last && CLOSING_PUNCTUATION.test(word.text) && last.text.length < MAX_WIDTH) {
      last.text += word.text;
      continue;
    }
    if (first && last && (endsBefore(word, last, width) || word.end - first.start > MAX_CUE_SECONDS)) {
      addCue(words, firstLine, found);
      words = [];
      width = 0;
    }
    if (words.push(word) === 1) firstLine = line;
    width += isUnspaced(word.text) ? word.text.length * 2 : word.text.length + 1;
  }
  addCue(words, firstLine, found);
}

function endsBefore(word: Token, last: Token, width: number): boolean {
  if (word.speaker !== last.speaker || word.isEvent || last.isEvent) return true;
  if (word.start - last.end >= PAUSE_SECONDS || word.start < last.start - PAUSE_SECONDS) return true;
  if (width >= COMMA_WIDTH && /[,;:、，；،]$/.test(last.text)) return true;
  return width + word.text.length > MAX_WIDTH || endsSentence(last.text);
}

function addCue(words: readonly Token[], line: LineNumber, found: Collector): void {
  const [first] = words;
  if (!first) return;
  const text = words.map((word, index) => spaceBetween(words[index - 1]?.text ?? '', word.text) + word.text).join('');
  const span = { start: first.start, end: Math.max(...words.map(({ end }) => end)) };
  const content = first.isEvent ? { text: /^[([（]/.test(text) ? text : `(${text})` } : { text, words };
  found.add(segmentCue({ ...span, ...content, speaker: first.speaker }), line);
}

/** Whether a format that may hold either phrases or single words holds words. */
export function areWords(segments: readonly [Token, LineNumber][]): boolean {
  const words = segments.filter(([{ start, end, text }]) => {
    const word = text.trim();
    return end - start < 2 && (isUnspaced(word) ? word.length <= 4 : !/\s/.test(word));
  });
  return words.length >= 3 && words.length >= segments.length * 0.9;
}
