import type { Cue, Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { roundToThousandths } from '@/lib/core/util/numbers';

/** A time in the file is shown at `time * scale + offset`. */
export interface Timing {
  offset: number;
  scale: number;
}

/** A time in the file, and when it is really heard. */
export interface Anchor {
  written: number;
  heard: number;
}

export const AS_WRITTEN: Timing = { offset: 0, scale: 1 };

/** Closer points would blow up the user's reaction time into a drift. */
const SHORTEST_BASE = 10;

function isAsWritten({ offset, scale }: Timing): boolean {
  return offset === 0 && scale === 1;
}

export function shifted(timing: Timing, seconds: number): Timing {
  return { ...timing, offset: roundToThousandths(timing.offset + seconds) };
}

export function through({ written, heard }: Anchor, scale: number): Timing {
  return { offset: roundToThousandths(heard - written * scale), scale };
}

export function fitted(first: Anchor, second: Anchor): Timing {
  const base = second.written - first.written;
  if (Math.abs(base) < SHORTEST_BASE) throw new Failure('anchorsTooClose');
  const scale = (second.heard - first.heard) / base;
  if (!(scale >= 0.5 && scale <= 2)) throw new Failure('implausibleDrift');
  return through(first, scale);
}

export function shownTime(time: number, { offset, scale }: Timing): number {
  return Math.max(0, roundToThousandths(time * scale + offset));
}

export function writtenTime(time: number, { offset, scale }: Timing): number {
  return (time - offset) / scale;
}

export function retimed(cues: Cue[], timing: Timing): Cue[] {
  if (isAsWritten(timing)) return cues;
  const move = <Timed extends Span>(span: Timed): Timed => ({
    ...span,
    start: shownTime(span.start, timing),
    // What is moved before the start keeps a length, so that it stays a valid cue.
    end: Math.max(shownTime(span.end, timing), 0.001),
  });
  return cues.map((cue) => (cue.words ? { ...move(cue), words: cue.words.map(move) } : move(cue)));
}
