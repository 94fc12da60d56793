/** If `min` is above `max`, `min` wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Rounds to three decimals, which for a time in seconds is a millisecond. */
export function roundToThousandths(value: number): number {
  return Math.round(value * 1000) / 1000;
}
