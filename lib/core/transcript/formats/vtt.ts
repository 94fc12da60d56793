import type { Collector } from '../collector';
import { cueFrom } from '../cue-text';
import { unroll } from '../rolling';
import { isBlank, Lines } from '../syntax/lines';
import { addComment, type Dialect, readLooseBlocks } from '../syntax/loose-blocks';
import { arrowTiming, vttSettings, vttTiming } from '../syntax/timing';
import type { FormatReader } from './reader';

const SIGNATURE = /^WEBVTT(?:[ \t\n]|$)/;
const HEADER_LENGTH = 4096;

const isTiming = (line: string): boolean => line.includes('-->');
const isHeaderOrComment = (line: string): boolean => /^\s*(?:WEBVTT|(?:NOTE|STYLE|REGION|Region:)(?:\s|$))/.test(line);

const LENIENT: Dialect = { timing: arrowTiming, toCue: cueFrom, isLabel: () => true, isHeaderOrComment };

export const vtt: FormatReader = {
  detect: (text) => /^[ \t]*WEBVTT/im.test(headerOf(text)),
  parse(text, collector) {
    const lines = new Lines(text);
    const strict = collector.trial();
    if (SIGNATURE.test(text)) readStandardBlocks(lines, strict);
    if (strict.cues.length > 0) {
      collector.adopt(strict);
    } else {
      collector.warn('lenient', 'WebVTT');
      readLooseBlocks(lines, LENIENT, collector);
    }
    const language = /^Language:[ \t]*([a-z]{2,3}(?:-\w{1,8}){0,4})[ \t]*$/im.exec(headerOf(text))?.[1];
    return { format: 'vtt', cues: unroll(collector.cues), language, metadata: metadataOf(headerOf(text)) };
  },
};

/** Returns the text above the first cue. */
function headerOf(text: string): string {
  return text.slice(0, HEADER_LENGTH).split('-->', 1)[0] ?? '';
}

/** Returns the title after the signature, and the `Name: value` lines right below it. */
function metadataOf(header: string): Record<string, string> {
  const [, title, fields = ''] = /WEBVTT[ \t-]*(.*)((?:\n.+)*)/i.exec(header) ?? [];
  const entries = [...fields.matchAll(/^([a-z][\w -]*):[ \t]*(\S.*)/gim)].map(([, key, value = '']) => [
    key,
    value.trim(),
  ]);
  return Object.fromEntries(title?.trim() ? [['Title', title.trim()], ...entries] : entries);
}

/** As in a browser, each line with an arrow begins a cue, and an empty line or the next arrow ends it. */
function readStandardBlocks(lines: Lines, collector: Collector): void {
  let index = endOfBlock(lines, 1);
  while (index < lines.length) {
    const line = lines.at(index);
    if (isBlank(line)) {
      index++;
      continue;
    }
    const span = vttTiming(line);
    const end = endOfBlock(lines, index + 1);
    if (span) {
      const textEnd = endOfText(lines, index + 1, end);
      const cue = cueFrom(span, lines.join(index + 1, textEnd));
      const settings = vttSettings(line);
      if (cue && settings) cue.settings = settings;
      collector.add(cue, index + 1);
      collector.advance(index, lines.length);
      index = textEnd;
      continue;
    }
    const isIdentifier = end === index + 1 && isTiming(lines.at(end));
    if (isHeaderOrComment(line)) addComment(lines.join(index, end), collector);
    else if (isTiming(line)) collector.warn('badTiming', index + 1);
    else if (!isIdentifier) collector.warn('skippedBlock', index + 1);
    index = end;
  }
}

function endOfBlock(lines: Lines, from: number): number {
  let end = from;
  for (let line = lines.at(end); line && !isTiming(line); line = lines.at(end)) end++;
  return end;
}

/**
 * The standard counts a line of spaces as text, and YouTube relies on that. Where such a line separates two blocks, the
 * comment or identifier below it is kept out of the cue above.
 */
function endOfText(lines: Lines, from: number, end: number): number {
  for (let index = from + 1; index < end; index++) {
    if (!lines.isBlank(index - 1)) continue;
    const line = lines.at(index);
    const isIdentifier = isTiming(lines.at(index + 1)) && (index > from + 1 || /^\d+\s*$/.test(line));
    if (isIdentifier || isHeaderOrComment(line)) return index;
  }
  return end;
}
