import { clockTime, exactTime } from '@/lib/core/timeline/format-time';
import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import type { Region } from './fragment';

/** A passage of the media. A clip that ends where it starts is a bookmark. */
export interface Clip extends Span {
  id: string;
  title: string;
  note: string;
  /** What is said in the clip. */
  quote: string;
  region?: Region;
  /** The sort key among the clips of the same media. It equals `start` until the user moves the clip. */
  rank: number;
  /** When the content last changed, in epoch milliseconds. Moving the clip does not count. */
  changedAt: number;
  /** The `changedAt` of each earlier version, by which an import tells an older version from one that has diverged. */
  past?: number[];
}

const MAX_NAME_LENGTH = 40;
/** A time field rounds to milliseconds, so a typed time may exceed the duration by this much. */
const ROUNDING_SECONDS = 0.001;

export function isBookmark({ start, end }: Span): boolean {
  return end === start;
}

export function timesOf(clip: Span): string {
  return isBookmark(clip) ? clockTime(clip.start) : `${clockTime(clip.start)}–${clockTime(clip.end)}`;
}

/** The clip's title, or else the start of its quote or note, or else its times. */
export function clipName(clip: Clip): string {
  const characters = [...(clip.quote || clip.note).replace(/\s+/g, ' ')];
  const opening = characters.slice(0, MAX_NAME_LENGTH).join('');
  const shortText = characters.length > MAX_NAME_LENGTH ? `${opening.replace(/ \S*$/, '')}…` : opening;
  return clip.title || shortText || timesOf(clip);
}

export function inOrder(clips: readonly Clip[]): Clip[] {
  return clips.toSorted((a, b) => a.rank - b.rank || a.end - b.end || a.id.localeCompare(b.id));
}

/** The rank that puts a clip just before `ordered[index]`. */
export function rankAt(ordered: readonly Clip[], index: number): number {
  const before = ordered[index - 1]?.rank;
  const after = ordered[index]?.rank;
  if (before === undefined) return (after ?? 1) - 1;
  return after === undefined ? before + 1 : (before + after) / 2;
}

/** A time as a form field shows it, with no trailing zeros: `1:23.5`. */
export function typedTime(seconds: number): string {
  return exactTime(seconds).replace(/\.?0{1,3}$/, '');
}

/** A validation failure that belongs to one field of the clip form. */
export class FieldFailure extends Failure {
  constructor(
    readonly field: 'start' | 'end' | 'region',
    code: string,
    detail = '',
  ) {
    super(code, detail);
  }
}

/** Parses the times of the clip form, or throws a `FieldFailure`. An empty end makes a bookmark. */
export function spanOf(typed: { start: string; end: string }, duration: number | null): Span {
  const timeIn = (field: 'start' | 'end'): number => {
    const time = parseTypedTime(typed[field]);
    if (time === undefined || !Number.isFinite(time))
      throw new FieldFailure(field, typed[field].trim() ? 'notATime' : 'needsStart', typed[field].trim());
    if (duration !== null && time > duration + ROUNDING_SECONDS)
      throw new FieldFailure(field, `${field}PastDuration`, typedTime(duration));
    return time;
  };
  const start = timeIn('start');
  const end = typed.end.trim() ? timeIn('end') : start;
  if (end < start) throw new FieldFailure('end', 'endBeforeStart');
  return { start, end };
}
