/**
 * The history of one place over a picture where a page draws text, and the verdict on whether that text is captions.
 */

import type { RawCue } from '@/lib/core/tracks/track';
import { byStart } from '@/lib/core/transcript/cue-times';
import { SAMPLE_SIZE, spokenLength, templateOf, USUAL_RATE } from '@/lib/core/transcript/likeness/speech';
import { endsSentence } from '@/lib/core/transcript/plain-text';
import { LIMITS } from '@/lib/core/util/limits';
import { median, shareOf } from '@/lib/core/util/numbers';

/** What a slot shows at one moment. */
export interface Sighting {
  text: string;
  lineCount: number;
  /** The middle of the text, as a share of the picture's width from its left edge. */
  centre: number;
}

export interface Moment {
  /** The playback position, in seconds. */
  time: number;
  /** The player has been paused at this position for long enough to have drawn what belongs there. */
  isAtRest: boolean;
  /** The page has changed right after the player announced a new position. */
  followsClock: boolean;
}

/** A caption that is still on the picture is taken to last this long. */
const OPEN_CUE_SECONDS = 10;
/** A greater step between two sightings is a seek. */
const MAX_STEP_SECONDS = 3;
/** The same line within this many seconds of an earlier sighting is that line, played again. */
const SAME_CUE_SECONDS = 1;
const MAX_LINES = 4;
const MIN_RATE = 3;

/** The text that a sighting adds to the one before, where captions grow word by word or roll up line by line. */
function addedText(before: string, text: string): string | undefined {
  const [old, now] = [before.split(/\s+/), text.split(/\s+/)];
  for (let length = Math.min(old.length, now.length); length >= Math.min(2, old.length); length--) {
    if (old.slice(-length).join() === now.slice(0, length).join()) return now.slice(length).join(' ');
  }
  return text.startsWith(before) ? text.slice(before.length) : undefined;
}

/**
 * Whether lines change at even intervals that owe nothing to the media's clock. The first line may have been there
 * before.
 */
function mayRunOnTimer(cues: readonly RawCue[]): boolean {
  const [first = 0, ...starts] = cues.map(({ start }) => start);
  const intervals = starts.slice(1).map((start, index) => start - (starts[index] ?? 0));
  const usual = median(intervals) ?? 0;
  const isEven = shareOf(intervals, (interval) => Math.abs(interval - usual) > 0.15 + usual / 20) < 0.25;
  // A caption is drawn a little late, if anything. A page's timer starts before the media does, and so is early.
  const lateness = (starts[0] ?? 0) - intervals.reduce((sum, interval) => sum + interval, 0) / intervals.length;
  const countsFromStart = first < 0.1 && lateness > -0.05 && lateness < 0.2;
  return isEven && !countsFromStart && starts.some((start) => start % 1 > 0.25);
}

export class Slot {
  /** Counts the changes to the cues. */
  revision = 0;
  readonly #cues: RawCue[] = [];
  #open: RawCue | undefined;
  #last: Sighting | undefined;
  #lastTime = 0;
  readonly #counts = { changes: 0, offCentre: 0, crowded: 0, moves: 0, changesAtRest: 0, onClock: 0 };

  constructor(
    /** The page's own name for the place says that it holds captions. */
    readonly isNamed: boolean,
  ) {}

  /** The text has gone on changing while the player rested. */
  get ignoresClock(): boolean {
    // The user may change the captions' language during a pause.
    return this.#counts.changesAtRest > 1 + this.#counts.changes / 20;
  }

  /** Records what the slot shows, or that it shows nothing. */
  see(sighting: Sighting | undefined, { time, isAtRest, followsClock }: Moment): void {
    const last = this.#last;
    const hasSeeked = time < this.#lastTime - 0.1 || time > this.#lastTime + MAX_STEP_SECONDS;
    // Text that outlasts a seek belongs to the old position, so it does not start a cue at the new one.
    if (hasSeeked) this.#close(this.#lastTime);
    this.#last = sighting;
    this.#lastTime = time;
    if (sighting && sighting.text === last?.text) {
      if (Math.abs(sighting.centre - last.centre) > 0.02) this.#counts.moves++;
      return;
    }
    if (!sighting) {
      this.#close(time);
      return;
    }
    this.#count(sighting, isAtRest && last !== undefined, followsClock);
    const added = last && !hasSeeked ? addedText(last.text, sighting.text) : undefined;
    const open = this.#open;
    if (open && added !== undefined && (!added || (sighting.text.startsWith(open.text) && !endsSentence(open.text)))) {
      if (added) open.text = sighting.text;
      open.end = time + OPEN_CUE_SECONDS;
    } else this.#begin(added || sighting.text, time);
    this.revision++;
  }

  /** The cues in order of start. */
  cues(): RawCue[] {
    const sorted = this.#cues.toSorted(byStart);
    return sorted.map((cue, index) => ({ ...cue, end: Math.min(cue.end, sorted[index + 1]?.start ?? Infinity) }));
  }

  /**
   * Captions follow the media's clock, stand still, and say something new each time. A ticker or a chat goes on while
   * the player rests, comments fly past, and a title or a countdown hardly changes.
   */
  isCaptions(): boolean {
    const { changes, offCentre, crowded, moves, onClock } = this.#counts;
    const cues = this.cues().slice(0, SAMPLE_SIZE);
    const distinctCount = new Set(cues.map(({ text }) => templateOf(text))).size;
    if (this.ignoresClock || cues[0]?.start === cues.at(-1)?.start) return false;
    if (this.isNamed) return distinctCount >= 2;
    const closed = cues.filter(({ start }) => start !== this.#open?.start);
    const rate = median(closed.map(({ start, end, text }) => spokenLength(text) / (end - start))) ?? 0;
    return (
      distinctCount >= Math.max(3, cues.length * 0.75) &&
      Math.max(offCentre, crowded, moves / 2) <= changes / 3 &&
      rate >= MIN_RATE &&
      (onClock >= changes * 0.6 || !mayRunOnTimer(cues))
    );
  }

  #count({ centre, lineCount }: Sighting, isAtRest: boolean, followsClock: boolean): void {
    const counts = this.#counts;
    counts.changes++;
    if (Math.abs(centre - 0.5) > 0.15) counts.offCentre++;
    if (lineCount > MAX_LINES) counts.crowded++;
    if (isAtRest) counts.changesAtRest++;
    if (followsClock) counts.onClock++;
  }

  #begin(text: string, time: number): void {
    this.#close(time);
    const isReplay = (cue: RawCue): boolean =>
      cue.text.startsWith(text) && time > cue.start - OPEN_CUE_SECONDS / 2 && time < cue.end + SAME_CUE_SECONDS;
    const previous = this.#cues.at(-1);
    // A line that is said twice in a row is two cues, unless the user has gone back.
    const known = this.#cues.findLast((cue) => isReplay(cue) && (cue !== previous || time < cue.end));
    if (!known && this.#cues.length >= LIMITS.cues) return;
    this.#open = known ?? { start: time, end: time, text };
    this.#open.start = Math.min(this.#open.start, time);
    this.#open.end = time + OPEN_CUE_SECONDS;
    if (!known) this.#cues.push(this.#open);
  }

  #close(time: number): void {
    const open = this.#open;
    if (!open) return;
    // A line that was seen only in a pause gets the time that it takes to say.
    open.end = time > open.start + 0.1 ? time : open.start + spokenLength(open.text) / USUAL_RATE;
    this.#open = undefined;
    this.revision++;
  }
}
