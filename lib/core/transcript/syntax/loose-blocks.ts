import type { Collector } from '../collector';
import type { Cue, Span } from '../model';
import type { Lines } from './lines';

/** The differences between the formats that are read leniently: SRT, SBV, and WebVTT that breaks the standard. */
export interface Dialect {
  /** Parses a timing line. Returns undefined for a line of text. */
  timing(line: string): Span | 'damaged' | undefined;
  toCue(span: Span, payload: string): Cue | undefined;
  /** Whether a line that stands alone above a timing line is that cue's number or identifier. */
  isLabel(line: string): boolean;
  /** Whether a block that begins with this line is a header or a comment. */
  isHeaderOrComment(line: string): boolean;
}

/**
 * The lines between a timing line and the next cue's label. `span` is undefined if the timing is missing or damaged.
 */
interface Section {
  span: Span | undefined;
  from: number;
  to: number;
}

const isNumber = (line: string): boolean => /^\s*\d+\s*$/.test(line);

/** Finds cues by their timing lines alone, since real files have too many blank lines or too few. */
export function readLooseBlocks(lines: Lines, dialect: Dialect, collector: Collector): void {
  const section: Section = { span: undefined, from: 0, to: 0 };
  let isNumbered = true;
  for (let index = 0; index < lines.length; index++) {
    const timing = dialect.timing(lines.at(index));
    if (!timing) continue;
    const span = timing === 'damaged' ? undefined : timing;
    collector.advance(index, lines.length);
    section.to = labelAbove(lines, section.from, index, isNumbered, dialect);
    isNumbered = section.to < index;
    readSection(lines, section, dialect, collector);
    if (!span) collector.warn('badTiming', index + 1);
    section.span = span;
    section.from = index + 1;
  }
  section.to = lines.length;
  readSection(lines, section, dialect, collector);
}

/** Returns the index of the label of the cue whose timing line is at `timing`, or `timing` if it has no label. */
function labelAbove(lines: Lines, from: number, timing: number, isNumbered: boolean, dialect: Dialect): number {
  let above = timing - 1;
  while (above >= from && lines.isBlank(above)) above--;
  if (above < from) return timing;
  const line = lines.at(above);
  const standsAlone = lines.isBlank(above - 1);
  const isAdjacent = above === timing - 1;
  if (standsAlone && isAdjacent) return dialect.isLabel(line) ? above : timing;
  return (standsAlone || isAdjacent) && isNumbered && isNumber(line) ? above : timing;
}

function readSection(lines: Lines, { span, from, to }: Section, dialect: Dialect, collector: Collector): void {
  // Below the last cue, a separate block is a footer, unless the file has a blank line after every line.
  const takesMoreBlocks = to < lines.length || lines.isBlank(from);
  let textEnd = from;
  let isCueText = from > 0;
  const headersAndComments: string[] = [];
  for (let start = from; start < to; start++) {
    if (lines.isBlank(start)) continue;
    let end = start + 1;
    while (end < to && !lines.isBlank(end)) end++;
    const first = lines.at(start);
    const isHeaderOrComment = (start > from || from === 0) && dialect.isHeaderOrComment(first);
    const lostItsTiming = start > from && isNumber(first) && (end - start > 1 || textEnd > from);
    isCueText &&= start === from || (takesMoreBlocks && !isHeaderOrComment && !lostItsTiming);
    if (isCueText) textEnd = end;
    else if (isHeaderOrComment) headersAndComments.push(lines.join(start, end));
    else collector.warn(lostItsTiming ? 'badTiming' : 'skippedBlock', start + 1);
    start = end;
  }
  if (span) collector.add(dialect.toCue(span, lines.join(from, textEnd)), from);
  for (const block of headersAndComments) addComment(block, collector);
}

/** Adds a `NOTE` block as a comment. The other blocks that are not cues are not meant for people, and are ignored. */
export function addComment(block: string, collector: Collector): void {
  const text = block.trimStart();
  if (text.startsWith('NOTE')) collector.note(text.slice('NOTE'.length));
}
