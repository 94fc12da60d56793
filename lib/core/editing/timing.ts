import type { Cue, Span } from '@/lib/core/transcript/model';
import { Failure } from '@/lib/core/util/failure';
import { roundToThousandths } from '@/lib/core/util/numbers';

/** A time in the file is shown at `time * scale + offset`. */
export interface Timing {
  offset: number;
  scale: number;
}

/** A time in the file, and the time in the media at which that speech is really heard. */
export interface Anchor {
  written: number;
  heard: number;
}

export const AS_WRITTEN: Timing = { offset: 0, scale: 1 };

/** Anchors that are closer together would magnify the user's reaction time into a drift. */
const MIN_ANCHOR_DISTANCE_SECONDS = 10;

function isAsWritten({ offset, scale }: Timing): boolean {
  return offset === 0 && scale === 1;
}

export function shiftTiming(timing: Timing, seconds: number): Timing {
  return { ...timing, offset: roundToThousandths(timing.offset + seconds) };
}

/** Returns the timing with this scale that shows the anchor when it is heard. */
export function timingFromAnchor({ written, heard }: Anchor, scale: number): Timing {
  return { offset: roundToThousandths(heard - written * scale), scale };
}

/** Returns the timing that shows both anchors when they are heard. */
export function timingFromTwoAnchors(first: Anchor, second: Anchor): Timing {
  const distance = second.written - first.written;
  if (Math.abs(distance) < MIN_ANCHOR_DISTANCE_SECONDS) throw new Failure('anchorsTooClose');
  const scale = (second.heard - first.heard) / distance;
  if (!(scale >= 0.5 && scale <= 2)) throw new Failure('implausibleDrift');
  return timingFromAnchor(first, scale);
}

export function shownTime(time: number, { offset, scale }: Timing): number {
  return Math.max(0, roundToThousandths(time * scale + offset));
}

export function writtenTime(time: number, { offset, scale }: Timing): number {
  return (time - offset) / scale;
}

export function applyTiming(cues: Cue[], timing: Timing): Cue[] {
  if (isAsWritten(timing)) return cues;
  const move = <Timed extends Span>(span: Timed): Timed => ({
    ...span,
    start: shownTime(span.start, timing),
    // A cue that is moved before 0 keeps a positive length, so that it stays valid.
    end: Math.max(shownTime(span.end, timing), 0.001),
  });
  return cues.map((cue) => (cue.words ? { ...move(cue), words: cue.words.map(move) } : move(cue)));
}
