import { differsFromPrediction, timeAt } from '@/lib/core/timeline/clock';
import type { PlayerState } from '@/lib/protocol/player';

/** What a driver has just learnt. A field that is absent, undefined or out of range changes nothing. */
export type StateUpdate = Partial<Omit<PlayerState, 'clock'> & { time: number; rate: number }>;

const MAX_SECONDS = 1e10;

const RANGES: Partial<Record<keyof StateUpdate, [number, number]>> = {
  time: [0, MAX_SECONDS],
  duration: [Number.MIN_VALUE, MAX_SECONDS],
  buffered: [0, MAX_SECONDS],
  volume: [0, 1],
  rate: [0.01, 16],
};

/** During an ad these fields describe the ad, so the state keeps the values of the main content. */
const IGNORED_DURING_ADS = new Set(['time', 'duration', 'buffered', 'rate', 'isLive', 'seekable']);

function isUsable([key, value]: [string, unknown]): boolean {
  const range = RANGES[key as keyof StateUpdate];
  if (!range || value === null) return value !== undefined;
  return typeof value === 'number' && value >= range[0] && value <= range[1];
}

/** Returns the state after an update. The clock is replaced only if it is off by more than `tolerance` seconds. */
export function applyUpdate(state: PlayerState, update: StateUpdate, tolerance: number, now: number): PlayerState {
  const inAd = update.ad ?? state.ad;
  const usable = Object.entries(update).filter(
    (entry) => isUsable(entry) && !(inAd && IGNORED_DURING_ADS.has(entry[0])),
  );
  const { time, rate, ...rest }: StateUpdate = Object.fromEntries(usable);
  const next = { ...state, ...rest };
  const clock = {
    time: time ?? timeAt(state.clock, now),
    rate: rate ?? state.clock.rate,
    playing: !next.paused && !next.buffering && !next.ad && !next.fault,
    at: now,
  };
  return differsFromPrediction(state.clock, clock, tolerance) ? { ...next, clock } : next;
}
