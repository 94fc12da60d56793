import type { Collector } from '../collector';
import type { Cue, Span } from '../model';
import type { Lines } from './lines';

/** What sets SRT, SBV and WebVTT that breaks the rules apart. */
export interface Dialect {
  /** Gives undefined for a line of text. */
  timing(line: string): Span | 'damaged' | undefined;
  toCue(span: Span, payload: string): Cue | undefined;
  /** Whether a line that stands alone above a timing line names that cue. */
  isLabel(line: string): boolean;
  /** Whether a block that begins with this line is a header or a comment. */
  isAside(line: string): boolean;
}

/** A timing line and the lines below it, up to the label of the next. */
interface Section {
  span: Span | undefined;
  from: number;
  to: number;
}

const isNumber = (line: string): boolean => /^\s*\d+\s*$/.test(line);

/** Finds cues by their timing lines alone, since real files have too many blank lines or too few. */
export function readLooseBlocks(lines: Lines, dialect: Dialect, found: Collector): void {
  const section: Section = { span: undefined, from: 0, to: 0 };
  let isNumbered = true;
  for (let index = 0; index < lines.length; index++) {
    const timing = dialect.timing(lines.at(index));
    if (!timing) continue;
    const span = timing === 'damaged' ? undefined : timing;
    found.advance(index, lines.length);
    section.to = labelAbove(lines, section.from, index, isNumbered, dialect);
    isNumbered = section.to < index;
    readSection(lines, section, dialect, found);
    if (!span) found.warn('badTiming', index + 1);
    section.span = span;
    section.from = index + 1;
  }
  section.to = lines.length;
  readSection(lines, section, dialect, found);
}

/** The index of the label of the cue that is timed at `timing`, or `timing` itself where it has none. */
function labelAbove(lines: Lines, from: number, timing: number, isNumbered: boolean, dialect: Dialect): number {
  let above = timing - 1;
  while (above >= from && lines.isBlank(above)) above--;
  if (above < from) return timing;
  const line = lines.at(above);
  const standsAlone = lines.isBlank(above - 1);
  if (above === timing - 1)
    return (standsAlone ? dialect.isLabel(line) : isNumbered && isNumber(line)) ? above : timing;
  return standsAlone && isNumbered && isNumber(line) ? above : timing;
}

function readSection(lines: Lines, { span, from, to }: Section, dialect: Dialect, found: Collector): void {
  // Below the last cue, a block of its own is a footer, unless the file has a blank line after every line.
  const takesMoreBlocks = to < lines.length || lines.isBlank(from);
  let textEnd = from;
  let isOpen = from > 0;
  const asides: string[] = [];
  for (let start = from; start < to; start++) {
    if (lines.isBlank(start)) continue;
    let end = start + 1;
    while (end < to && !lines.isBlank(end)) end++;
    const first = lines.at(start);
    const isAside = (start > from || from === 0) && dialect.isAside(first);
    const lostItsTiming = start > from && isNumber(first) && (end - start > 1 || textEnd > from);
    isOpen &&= start === from || (takesMoreBlocks && !isAside && !lostItsTiming);
    if (isOpen) textEnd = end;
    else if (isAside) asides.push(lines.join(start, end));
    else found.warn(lostItsTiming ? 'badTiming' : 'skippedBlock', start + 1);
    start = end;
  }
  if (span) found.add(dialect.toCue(span, lines.join(from, textEnd)), from);
  for (const aside of asides) keepComment(aside, found);
}

/** Of the blocks that are no cues, only comments are meant for people. */
export function keepComment(block: string, found: Collector): void {
  const text = block.trimStart();
  if (text.startsWith('NOTE')) found.note(text.slice('NOTE'.length));
}
