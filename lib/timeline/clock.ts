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

export function timeAt({ time, rate, playing, at }: Clock, now: number): number {
  return playing ? time + (Math.max(0, now - at) / 1000) * rate : time;
}

/** Whether `reading` tells something that does not follow from `known`. */
export function isNews(known: Clock, reading: Clock, tolerance: number): boolean {
  if (known.playing !== reading.playing || known.rate !== reading.rate) return true;
  const drift = Math.abs(timeAt(known, reading.at) - reading.time);
  return drift > (reading.playing ? tolerance : 0);
}
