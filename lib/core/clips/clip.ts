import { clockTime, exactTime } from '@/lib/core/timeline/format-time';
import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import type { Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import type { Region } from './fragment';

const NAME_LENGTH = 40;
/** Seconds. A field shows milliseconds, so the duration itself may come back a little longer. */
const ROUNDING = 0.001;

export function isBookmark({ start, end }: Span): boolean {
  return end === start;
}

export function timesOf(clip: Span): string {
  return isBookmark(clip) ? clockTime(clip.start) : `${clockTime(clip.start)}–${clockTime(clip.end)}`;
}

/** Its title, or else the start of its text, or else its times. */
export function clipName(clip: Clip): string {
  const characters = [...(clip.quote || clip.note).replace(/\s+/g, ' ')];
  const opening = characters.slice(0, NAME_LENGTH).join('');
  return (
    clip.title || (characters.length > NAME_LENGTH ? `${opening.replace(/ \S*$/, '')}…` : opening) || timesOf(clip)
  );
}

export function inOrder(clips: readonly Clip[]): Clip[] {
  return clips.toSorted((a, b) => a.rank - b.rank || a.end - b.end || a.id.localeCompare(b.id));
}

/** The rank for a place in `ordered`, before the clip at `index`. */
export function rankAt(ordered: readonly Clip[], index: number): number {
  const [before, after] = [ordered[index - 1]?.rank, ordered[index]?.rank];
  if (before === undefined) return (after ?? 1) - 1;
  return after === undefined ? before + 1 : (before + after) / 2;
}

export function typedTime(seconds: number): string {
  return exactTime(seconds).replace(/\.?0{1,3}$/, '');
}

/** A refusal that belongs to one field of the form. */
export class FieldFailure extends Failure {
  constructor(
    readonly field: 'start' | 'end' | 'region',
    code: string,
    detail = '',
  ) {
    super(code, detail);
  }
}

/** With no end it is a bookmark. */
export function spanOf(typed: { start: string; end: string }, duration: number | null): Span {
  const timeIn = (field: 'start' | 'end'): number => {
    const time = parseTypedTime(typed[field]);
    if (time === undefined || !Number.isFinite(time))
      throw new FieldFailure(field, typed[field].trim() ? 'notATime' : 'needsStart', typed[field].trim());
    if (duration !== null && time > duration + ROUNDING)
      throw new FieldFailure(field, `${field}PastDuration`, typedTime(duration));
    return time;
  };
  const start = timeIn('start');
  const end = typed.end.trim() ? timeIn('end') : start;
  if (end < start) throw new FieldFailure('end', 'endBeforeStart');
  return { start, end };
}

/** A passage of the media. One that ends where it starts is a bookmark. */
export interface Clip extends Span {
  id: string;
  title: string;
  note: string;
  quote: string;
  region?: Region;
  /** Its place among the clips of its media. It is its start until the user moves it. */
  rank: number;
  /** When its content last changed. A move does not count. */
  changedAt: number;
  /** The `changedAt` of the versions that it was made from, which tells an import what is older and what has parted. */
  past?: number[];
}
