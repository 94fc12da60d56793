/** One reading of a player's position, from which later positions follow. */
export interface Clock {
  time: number;
  rate: number;
  playing: boolean;
  /** When it was read, in epoch milliseconds: the one time base that all processes share. */
  at: number;
}

/** Players land a hair before the time that they were sent to, which must count as that time. */
export const SEEK_SLACK = 0.005;

/** Also looks back before the reading, and may then fall below zero. */
export function projectedTime({ time, rate, playing, at }: Clock, moment: number): number {
  return playing ? time + ((moment - at) / 1000) * rate : time;
}

export function timeAt(clock: Clock, now: number): number {
  return projectedTime(clock, Math.max(now, clock.at));
}

/** Whether `reading` tells something that does not follow from `known`. */
export function isNews(known: Clock, reading: Clock, tolerance: number): boolean {
  if (known.playing !== reading.playing || known.rate !== reading.rate) return true;
  const drift = Math.abs(timeAt(known, reading.at) - reading.time);
  return drift > (reading.playing ? tolerance : 0);
}
