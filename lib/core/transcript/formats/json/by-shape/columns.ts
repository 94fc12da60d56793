/** Works out which keys of a list's items hold the times and the text. */

import { hasText } from '@/lib/core/transcript/plain-text';
import { wordsOfName } from '@/lib/core/util/name-words';
import { dig, fieldsOf, listOf, stringOf } from '@/lib/core/util/untrusted';
import { isTime } from './times';

/** The keys that lead from an item to one of its values. */
export type Column = readonly string[];

export interface Columns {
  start: Column;
  end?: Column;
  duration?: Column;
  text: Column;
  /** The text is under a key for a heading, as a chapter's is. */
  isTitle: boolean;
  speaker?: Column;
  /** The list of an item's timed words. */
  words?: Column;
  /** All keys of the items. */
  keys: string[];
}

/** Words that add nothing to a key: `cueStartTimeInMs` is `start`. */
const FILLER =
  /^(t|d|in|at|time|times|timestamp|stamp|code|timecode|offset|position|cue|caption|segment|media|video|ts|ms|msec|millis|milli|milliseconds?|s|secs?|seconds?|us|micros|microseconds|ticks)$/;

// In each list, an earlier spelling wins.
const START = ['start', 'starts', 'begin', 'begins', 'from', 'st', 'b'];
const BARE_START = [
  'time',
  'times',
  'timestamp',
  'timecode',
  'offset',
  'ts',
  'in',
  's',
  't',
  'at',
  'position',
  'seconds',
];
const END = ['end', 'ends', 'stop', 'to', 'until', 'finish', 'out', 'et', 'e'];
const DURATION = ['duration', 'durations', 'dur', 'length', 'len', 'd'];
const TEXT = `text texts transcript caption subtitle sentence utterance content body line lines lyric lyrics phrase
  dialogue displaytext display plaintext txt word words value payload data html message w t c`.split(/\s+/);
const TITLE = ['title', 'label', 'name', 'headline', 'heading'];
const SPEAKER = ['speakername', 'speakerdisplayname', 'speaker', 'speakerlabel', 'voice', 'who', 'username'];
const WORDS = ['words', 'tokens'];
/** Leaves are looked for in this many items, since the first may be a gap with no text. */
const EXAMINED_ITEMS = 8;
/** No caption has more keys than this, or a longer key. */
const MAX_KEYS = 60;

/** A key's spellings without its filler. A key that is all filler, such as `timeMs`, counts as its first word. */
function stemOf(key: string): string {
  const words = wordsOfName(key);
  const telling = words.filter((word) => !FILLER.test(word));
  return telling.length > 0 ? telling.join('').replace(/^(start|end)time$/, '$1') : (words[0] ?? '');
}

export function isStartKey(key: string): boolean {
  return [...START, ...BARE_START].includes(stemOf(key));
}

export function valueAt(item: unknown, column: Column | undefined): unknown {
  return column && dig(item, ...column);
}

/** A string, a list of lines, or the text of a number that a serialiser did not quote. */
export function textIn(value: unknown): string {
  if (typeof value === 'number') return String(value);
  return Array.isArray(value) && value.every((line) => typeof line === 'string') ? value.join('\n') : stringOf(value);
}

/** Each column of the items with a value of it: their own keys first, then those of objects one level down. */
function leavesOf(items: readonly unknown[]): [Column, unknown][] {
  const entriesOf = (value: unknown): [string, unknown][] =>
    Object.entries(fieldsOf(value))
      .slice(0, MAX_KEYS)
      .filter(([key]) => key.length <= MAX_KEYS);
  const own = items.flatMap(entriesOf);
  const nested = own.flatMap(([key, value]) =>
    Array.isArray(value) ? [] : entriesOf(value).map(([inner, leaf]): [Column, unknown] => [[key, inner], leaf]),
  );
  return [...own.map(([key, value]): [Column, unknown] => [[key], value]), ...nested];
}

/** Reads rows such as `[0, 2.5, "Hello"]`. */
function columnsOfRows(rows: readonly unknown[]): Columns | undefined {
  const [start, end, text, ...rest] = listOf(rows[0]);
  const isCue = isTime(start) && isTime(end) && typeof text === 'string' && rest.length === 0;
  return isCue ? { start: ['0'], end: ['1'], text: ['2'], isTitle: false, keys: [] } : undefined;
}

export function columnsOf(items: readonly unknown[]): Columns | undefined {
  if (Array.isArray(items[0])) return columnsOfRows(items);
  const leaves = leavesOf(items.slice(0, EXAMINED_ITEMS)).map(([column, value]) => {
    const key = column.at(-1) ?? '';
    return { column, value, names: [wordsOfName(key).join(''), stemOf(key)] };
  });
  const find = (spellings: readonly string[], accepts: (value: unknown) => boolean): Column | undefined =>
    spellings
      .map((spelling) => leaves.find(({ names, value }) => names.includes(spelling) && accepts(value))?.column)
      .find(Boolean);
  const isText = (value: unknown): boolean => typeof value !== 'number' && !isTime(value) && hasText(textIn(value));
  const start = find([...START, ...BARE_START], isTime);
  const speech = start && find(TEXT, isText);
  const text = speech ?? (start && find(TITLE, isText));
  if (!start || !text) return undefined;
  // `timestamp: [0, 2.5]` holds both times.
  const isPair = Array.isArray(valueAt(items[0], start));
  return {
    start: isPair ? [...start, '0'] : start,
    end: isPair ? [...start, '1'] : find(END, isTime),
    duration: find(DURATION, isTime),
    text,
    isTitle: !speech,
    // A name is better than a number.
    speaker: find(SPEAKER, isText) ?? find(SPEAKER, (value) => textIn(value) !== ''),
    words: find(WORDS, (value) => typeof listOf(value)[0] === 'object'),
    keys: [...new Set(leaves.map(({ column }) => column[0] ?? ''))],
  };
}
