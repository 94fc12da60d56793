import { formatTimestamp } from 'subtitle';

export type Syntax = 'WebVTT' | 'SRT';

export const HOUR_MS = 3_600_000;

export function milliseconds(seconds: number): number {
  return Math.max(0, Math.round(seconds * 1000));
}

/** The `subtitle` library's timestamps wrap after 24 hours, so it formats only the time within the hour. */
export function timestamp(seconds: number, format: Syntax): string {
  const time = milliseconds(seconds);
  const hours = String(Math.floor(time / HOUR_MS)).padStart(2, '0');
  return hours + formatTimestamp(time % HOUR_MS, { format }).slice(2);
}
