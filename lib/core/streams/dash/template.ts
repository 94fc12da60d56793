import type { XmlElement } from '@rgrove/parse-xml';
import { positiveNumberOf } from '@/lib/core/transcript/syntax/xml';
import { Failure } from '@/lib/core/util/failure';
import { MAX_SEGMENTS, MAX_URL_LENGTH } from '../resource';
import { childrenNamed } from './elements';

/** Consecutive segments of equal duration. Times are in the track's units, and may be too large for a `number`. */
interface Series {
  start: bigint;
  duration: bigint;
  count: number;
}

const PLACEHOLDER = /\$(RepresentationID|Bandwidth|Number|Time|)(?:%0(\d{1,2})d)?\$/g;

export function fillTemplate(template: string, values: Partial<Record<string, string | bigint>>): string {
  let length = template.length;
  return template.replace(PLACEHOLDER, (placeholder, name: string, width = '0') => {
    const value = name ? String(values[name] ?? placeholder).padStart(Number(width), '0') : '$';
    length += value.length;
    if (length > MAX_URL_LENGTH) throw new Failure('malformed', 'an address is not valid');
    return value;
  });
}

export function integerOf(text = ''): bigint | undefined {
  return /^\d{1,20}$/.test(text) ? BigInt(text) : undefined;
}

/** The start of each segment that a `SegmentTimeline` lists, in a period that lasts `length` units from `from`. */
export function listedTimes(timeline: XmlElement, from: bigint, length: number): bigint[] {
  const entries = childrenNamed(timeline, 'S');
  let time = 0n;
  const series = entries.map(({ attributes: { t, d, r } }, index): Series => {
    const start = integerOf(t) ?? time;
    const duration = integerOf(d) ?? 0n;
    const nextStart = integerOf(entries[index + 1]?.attributes.t);
    const available = nextStart === undefined ? length - Number(start - from) : Number(nextStart - start);
    // A negative count of repeats fills the time up to the next entry, or to the end of the period.
    const count = Number(r) < 0 ? countToFill(available, duration) : Math.floor(positiveNumberOf(r) ?? 0) + 1;
    time = start + duration * BigInt(count);
    return { start, duration, count };
  });
  return expand(series);
}

export function evenTimes(duration: bigint, from: bigint, length: number): bigint[] {
  return expand([{ start: from, duration, count: countToFill(length, duration) }]);
}

function countToFill(length: number, duration: bigint): number {
  // A millionth is subtracted, so that a rounding error in the length does not add a segment past the last.
  const count = Math.ceil(length / Number(duration) - 1e-6);
  if (!Number.isFinite(count)) throw new Failure('malformed', 'the number of segments is not given');
  return Math.max(count, 0);
}

function expand(series: readonly Series[]): bigint[] {
  if (series.reduce((sum, { count }) => sum + count, 0) > MAX_SEGMENTS) throw new Failure('tooManySegments');
  return series.flatMap(({ start, duration, count }) =>
    Array.from({ length: count }, (_, index) => start + duration * BigInt(index)),
  );
}
