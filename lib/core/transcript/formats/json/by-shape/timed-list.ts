/** Gathers a document's timed lists, and judges whether each holds speech, chapters or something else. */

import type { RawCue } from '@/lib/core/tracks/track';
import type { ReadHints } from '@/lib/core/transcript/formats/reader';
import { namesCaptions, namesChapters, namesOtherText } from '@/lib/core/transcript/likeness/names';
import { readsAsSpeech, readsAsWords, SAMPLE_SIZE, spokenLength } from '@/lib/core/transcript/likeness/speech';
import type { Span } from '@/lib/core/transcript/model';
import { hasText } from '@/lib/core/transcript/plain-text';
import { MAX_SECONDS } from '@/lib/core/transcript/syntax/timing';
import { hasWordOf } from '@/lib/core/util/name-words';
import { median, roundToThousandths, shareOf } from '@/lib/core/util/numbers';
import { type Fields, urlOf } from '@/lib/core/util/untrusted';
import { type Columns, columnsOf, textIn, valueAt } from './columns';
import { languageOf, visitLists } from './lists';
import { likeliestUnit, secondsIn, unitNamedBy } from './times';

export interface TimedList {
  path: string;
  language?: string;
  /** A transcript may be split into several lists, such as one for each paragraph. */
  parts: (readonly unknown[])[];
  columns: Columns;
}

export interface JudgedList extends TimedList {
  kind: 'speech' | 'chapters';
  /** How many of the list's units of time make a second. */
  perSecond: number;
  /** The median length of an item, in the list's own unit. */
  usualLength: number;
}

/** Keys that no caption has, whatever its list is called. */
const marksOtherItem = hasWordOf(`
  likes? upvotes? votes? replies reply avatar price cta click.* impressions? campaign advertiser sponsor
  answers? choices xywh sprite thumbnail thumb viewers`);
/** Keys that comments, adverts and analytics have, and that only a list which is called captions may have. */
const marksDoubtfulItem = hasWordOf(`
  users? username author nick.* sender comment message created posted event action session category location
  target selector url href link image img src colou?r`);

/** An unnamed list of a page's data needs this many items to count as a transcript. */
const MIN_UNNAMED_ITEMS = 3;
/** A document with more separate timed lists than this is a database, and its further lists are not judged. */
const MAX_LISTS = 500;
/** Times of day, and dates, are far beyond this. */
const LATEST_FIRST_START_SECONDS = 24 * 3600;

function startOf(item: unknown, { start }: Columns): number {
  return secondsIn(valueAt(item, start), 1) ?? 0;
}

export function timedListsOf(document: unknown): TimedList[] {
  const lists: TimedList[] = [];
  const latestByPath = new Map<string, TimedList>();
  const languages = new Map<Fields, string | undefined>();
  visitLists(document, ({ path, items, owner }) => {
    const latest = latestByPath.get(path);
    const columns = columnsOf(items);
    if (!columns || lists.length >= MAX_LISTS) return false;
    if (!languages.has(owner)) languages.set(owner, languageOf(owner));
    const language =
      languages.get(owner) ?? languageOf({ language: /\/([a-z]{2}(?:[-_]\w+)?)(?:\/|$)/.exec(path)?.[1] });
    const continues =
      latest?.language === language &&
      latest &&
      startOf(items[0], columns) >= startOf(latest.parts.at(-1)?.at(-1), columns);
    if (continues) latest.parts.push(items);
    else {
      const list = { path, language, parts: [items], columns };
      lists.push(list);
      latestByPath.set(path, list);
    }
    // A chapter may have its cues inside it.
    return !columns.isTitle;
  });
  return lists;
}

/** An item's span. The end is infinite if the item has none. */
export function spanOfItem(item: unknown, columns: Columns, perSecond: number): Span | undefined {
  const [start, end, duration] = [columns.start, columns.end, columns.duration].map((column) =>
    secondsIn(valueAt(item, column), unitNamedBy(column?.join(' ') ?? '') ?? perSecond),
  );
  if (start === undefined || start > MAX_SECONDS / 2) return undefined;
  const stated = end ?? start + (duration ?? Infinity);
  return { start: roundToThousandths(start), end: stated > MAX_SECONDS ? Infinity : roundToThousandths(stated) };
}

/** The first items as cues. An item with no end lasts until the next. */
function sampleOf(items: readonly unknown[], columns: Columns, perSecond: number): RawCue[] {
  const cues = items.slice(0, SAMPLE_SIZE).flatMap((item) => {
    const span = spanOfItem(item, columns, perSecond);
    const text = textIn(valueAt(item, columns.text)).replace(/<[^<>]*>/g, '');
    return span && hasText(text) ? { ...span, text } : [];
  });
  return cues
    .map((cue, index) => (cue.end === Infinity ? { ...cue, end: cues[index + 1]?.start ?? Infinity } : cue))
    .filter(({ end }) => end !== Infinity);
}

function unitOf(items: readonly unknown[], columns: Columns, isSpeech: boolean, mediaDuration?: number): number {
  const named = unitNamedBy(columns.start.join(' '));
  if (named) return named;
  const sample = sampleOf(items, columns, 1);
  const hasFractions = sample.some(({ start }) => !Number.isInteger(start));
  const rates = sample
    .filter(({ start, end }) => end > start)
    .map(({ start, end, text }) => spokenLength(text) / (end - start));
  const lastStart = startOf(items.at(-1), columns);
  const statesUnit = secondsIn(valueAt(items.at(-1), columns.start), 2) === lastStart && lastStart > 0;
  return statesUnit
    ? 1
    : likeliestUnit({ rate: isSpeech ? median(rates) : undefined, lastStart, hasFractions, mediaDuration });
}

/** The innermost name that says what a list holds counts: `news/captions` are captions, and `captions/ads` are not. */
function kindByName(names: readonly string[]): JudgedList['kind'] | 'other' | undefined {
  for (const name of names.toReversed()) {
    if (namesOtherText(name)) return 'other';
    if (namesChapters(name)) return 'chapters';
    if (namesCaptions(name)) return 'speech';
  }
  return undefined;
}

/** Returns undefined for a list that is neither speech nor chapters. */
export function judgeList(list: TimedList, { foundAt, media }: ReadHints): JudgedList | undefined {
  const { columns, path, parts } = list;
  const items = parts.flat();
  const named = kindByName([...(urlOf(foundAt)?.pathname.split('/').slice(-2) ?? []), ...path.split('/')]);
  if (named === 'other') return undefined;
  const perSecond = unitOf(items, columns, named !== 'chapters', media?.duration);
  if ((spanOfItem(items[0], columns, perSecond)?.start ?? 0) > LATEST_FIRST_START_SECONDS) return undefined;
  if (named === 'chapters') return { ...list, kind: 'chapters', perSecond, usualLength: 0 };

  if (columns.keys.some(marksOtherItem)) return undefined;
  if (!named && !columns.keys.some(namesCaptions)) {
    if (columns.isTitle || columns.keys.some(marksDoubtfulItem)) return undefined;
    // Most timed data of a page has a moment and a text. What tells a transcript is that its items last.
    if (foundAt && (items.length < MIN_UNNAMED_ITEMS || !(columns.end ?? columns.duration))) return undefined;
  }
  const sample = sampleOf(items, columns, perSecond);
  const isSpeech =
    named && !columns.isTitle ? shareOf(sample, ({ text }) => !readsAsWords(text)) < 0.5 : readsAsSpeech(sample);
  const usualLength = (median(sample.map(({ start, end }) => end - start)) ?? 0) * perSecond;
  return isSpeech ? { ...list, kind: 'speech', perSecond, usualLength } : undefined;
}
