import type { Span } from '../model';
import { clockSeconds } from '../syntax/timing';
import { isName } from './names';

/** A typed time that begins a passage, with the rest of its line. A missing end is infinite. */
export interface TimeMark extends Span {
  speaker?: string;
  text: string;
  /** The mark is a bare time with text after it, which could equally be the start of a line of prose. */
  isAmbiguous: boolean;
}

const TIME = String.raw`\d{1,3}:(?:[0-5]?\d:)?[0-5]\d(?:[.,]\d{1,3})?`;
const RANGE = String.raw`(?<start>${TIME})(?:(?: ?(?:-->|[-–—→]|to) ?|[ \t])(?<end>${TIME}))?`;
const ENCLOSED = String.raw`[[(]${RANGE}[\])]`;
const REST = String.raw`(?:\s*[-–—:|](?=\s|$))?(?<text>.*)`;
const NAME = String.raw`\[?(?<name>[^\s:[][^:\t[\]]{0,59}?)\]?`;

const LEADING_ENCLOSED = new RegExp(`^${ENCLOSED}${REST}`, 's');
const LEADING_BARE = new RegExp(String.raw`^${RANGE}(?=:?(?:\s|$))(?!\s*(?:[ap]\.?m\b|o['’]clock|Uhr\b))${REST}`, 'si');
const NAME_ENCLOSED = new RegExp(String.raw`^${NAME}:?\s{0,8}${ENCLOSED}${REST}`, 's');
const NAME_BARE = new RegExp(String.raw`^${NAME}(?<gap>:?\s{1,16}| [-–—|•·] )${RANGE}:?$`);
const BEFORE_ENCLOSED = new RegExp(String.raw`\s(?=[[(]${TIME}[\])])`);

/** Returns the marks of a trimmed line. A line that begins with a time in brackets may hold several. */
export function marksOf(line: string): TimeMark[] {
  if (!/\d:\d/.test(line)) return [];
  if (LEADING_ENCLOSED.test(line)) {
    return line.split(BEFORE_ENCLOSED).flatMap((part) => toMark(LEADING_ENCLOSED.exec(part)) ?? []);
  }
  const bare = toMark(LEADING_BARE.exec(line));
  if (bare) return [{ ...bare, isAmbiguous: bare.text !== '' }];
  const named = NAME_ENCLOSED.exec(line) ?? NAME_BARE.exec(line);
  const { name = '', gap = '' } = named?.groups ?? {};
  // Meeting services put a wide gap before the time, so any name is accepted there. "We meet at 10:30" has no such gap.
  const mark = /\s\s|\t/.test(gap) || isName(name.trim()) ? toMark(named) : undefined;
  return mark ? [{ ...mark, speaker: name.trim() }] : [];
}

function toMark(match: RegExpExecArray | null): TimeMark | undefined {
  const { start, end, text = '' } = match?.groups ?? {};
  if (!start) return undefined;
  return { start: clockSeconds(start), end: end ? clockSeconds(end) : Infinity, text: text.trim(), isAmbiguous: false };
}
