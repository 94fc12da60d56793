import { Collector } from '../collector';
import { cueFrom } from '../cue-text';
import { unroll } from '../rolling';
import { isBlank, joinLines } from '../syntax/lines';
import { type Dialect, readLooseBlocks } from '../syntax/loose-blocks';
import { vttTiming } from '../syntax/timing';
import type { FormatReader } from './reader';

const SIGNATURE = /^WEBVTT(?:[ \t\n]|$)/;
const HEADER_LENGTH = 4096;

const isTiming = (line: string | undefined): boolean => line?.includes('-->') ?? false;
const isAside = (line = ''): boolean => /^\s*(?:WEBVTT|(?:NOTE|STYLE|REGION|Region:)(?:\s|$))/.test(line);

const LENIENT: Dialect = { toCue: cueFrom, isLabel: () => true, isAside };

export const vtt: FormatReader = {
  format: 'vtt',
  detect: (text) => /^[ \t]*WEBVTT/im.test(headerOf(text)),
  parse(text, found) {
    const lines = text.split('\n');
    const byStandard = new Collector();
    if (SIGNATURE.test(text)) readStandardBlocks(lines, byStandard);
    if (byStandard.cues.length > 0) {
      found.adopt(byStandard);
    } else {
      found.warn('lenient', 'WebVTT');
      readLooseBlocks(lines, LENIENT, found);
    }
    const language = /^Language:[ \t]*([a-z]{2,3}(?:-\w{1,8}){0,4})[ \t]*$/im.exec(headerOf(text))?.[1];
    return { cues: unroll(found.cues), language };
  },
};

/** What stands above the first cue. */
function headerOf(text: string): string {
  return text.slice(0, HEADER_LENGTH).split('-->', 1)[0] ?? '';
}

/** As in a browser, each line with an arrow begins a cue, and an empty line or the next arrow ends it. */
function readStandardBlocks(lines: readonly string[], found: Collector): void {
  let index = endOfBlock(lines, 1);
  while (index < lines.length) {
    const line = lines[index] ?? '';
    if (isBlank(line)) {
      index++;
      continue;
    }
    const span = vttTiming(line);
    const end = endOfBlock(lines, index + 1);
    if (span) {
      const textEnd = endOfText(lines, index + 1, end);
      found.add(cueFrom(span, joinLines(lines, index + 1, textEnd)), index + 1);
      index = textEnd;
      continue;
    }
    const isIdentifier = end === index + 1 && isTiming(lines[end]);
    if (!isAside(line)) {
      if (isTiming(line)) found.warn('badTiming', index + 1);
      else if (!isIdentifier) found.warn('skippedBlock', index + 1);
    }
    index = end;
  }
}

function endOfBlock(lines: readonly string[], from: number): number {
  let end = from;
  while (lines[end] && !isTiming(lines[end])) end++;
  return end;
}

/**
 * The standard counts a line of spaces as text, and YouTube relies on that. Where such a line parts two blocks,
 * the comment or identifier below it is kept out of the cue above.
 */
function endOfText(lines: readonly string[], from: number, end: number): number {
  for (let index = from + 1; index < end; index++) {
    if (!isBlank(lines[index - 1])) continue;
    const line = lines[index] ?? '';
    const isIdentifier = isTiming(lines[index + 1]) && (index > from + 1 || /^\d+\s*$/.test(line));
    if (isIdentifier || isAside(line)) return index;
  }
  return end;
}
