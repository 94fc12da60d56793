import { roundToThousandths } from '@/lib/core/util/numbers';

/** A sample of a player's position, from which later positions are extrapolated. */
export interface Clock {
  /** The position in the media, in seconds. */
  time: number;
  rate: number;
  /** Whether the position is advancing, which it is not during a pause, a stall or an ad. */
  playing: boolean;
  /** When the sample was taken, in epoch milliseconds: the only time base that all processes share. */
  at: number;
}

/** In seconds. A seek may land slightly before its target, and must still count as having reached it. */
export const SEEK_SLACK = 0.005;

/** Where to seek for a cue. At its exact start, Chromium and many players still show the cue that ends there. */
export function justAfter(start: number): number {
  return start > 0 ? roundToThousandths(start + 0.001) : start;
}

/** The position at `moment`. Unlike `timeAt`, it also extrapolates backwards, so the result may be negative. */
export function projectedTime({ time, rate, playing, at }: Clock, moment: number): number {
  return playing ? time + ((moment - at) / 1000) * rate : time;
}

export function timeAt(clock: Clock, now: number): number {
  return projectedTime(clock, Math.max(now, clock.at));
}

/** Whether `sample` differs from what `known` predicts. While playing, `tolerance` seconds of drift are allowed. */
export function differsFromPrediction(known: Clock, sample: Clock, tolerance: number): boolean {
  if (known.playing !== sample.playing || known.rate !== sample.rate) return true;
  const drift = Math.abs(timeAt(known, sample.at) - sample.time);
  return drift > (sample.playing ? tolerance : 0);
}
