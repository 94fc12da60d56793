import type { Cue } from './model';

/** How long the last cue lasts when the file gives it no end. */
const OPEN_END_SECONDS = 5;

export function byStart(a: Pick<Cue, 'start'>, b: Pick<Cue, 'start'>): number {
  return a.start - b.start;
}

/** Moves the end of a cue, and trims the words that would reach past it. */
function moveEnd(cue: Cue, end: number): void {
  for (const word of cue.words ?? []) {
    word.start = Math.min(word.start, end);
    word.end = Math.min(word.end, end);
  }
  cue.end = end;
}

/**
 * Sorts the cues, and ends each open-ended cue where the next one starts. A cue that has an end is shortened in the
 * same way if `mustNotOverlap` returns true for it.
 */
export function endAtNextStart(cues: Cue[], mustNotOverlap: (cue: Cue) => boolean = () => false): void {
  let nextStart = Infinity;
  let following: Cue | undefined;
  for (const cue of cues.sort(byStart).toReversed()) {
    if (following && following.start > cue.start) nextStart = following.start;
    if (cue.end > nextStart && (cue.end === Infinity || mustNotOverlap(cue))) moveEnd(cue, nextStart);
    else if (cue.end === Infinity) moveEnd(cue, (cue.words?.at(-1)?.start ?? cue.start) + OPEN_END_SECONDS);
    following = cue;
  }
}
