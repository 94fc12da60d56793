/** If `min` is above `max`, `min` wins. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Undefined for an empty list. Of two middle values, the greater is returned. */
export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The share of the items that pass a test, from 0 to 1. It is 0 for an empty list. */
export function shareOf<Item>(items: readonly Item[], passes: (item: Item, index: number) => boolean): number {
  return items.filter(passes).length / (items.length || 1);
}

/** Rounds to three decimals, which for a time in seconds is a millisecond. */
export function roundToThousandths(value: number): number {
  return Math.round(value * 1000) / 1000;
}
