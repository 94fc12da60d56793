import type { Span } from '@/lib/core/transcript/model';
import { type Absence, absenceLength } from './model';

/** `total` and `longest` are in milliseconds. */
export function summarize(
  absences: readonly Absence[],
  now: number,
): { count: number; total: number; longest: number } {
  const lengths = absences.map((absence) => absenceLength(absence, now));
  return {
    count: lengths.length,
    total: lengths.reduce((sum, length) => sum + length, 0),
    longest: lengths.reduce((most, length) => Math.max(most, length), 0),
  };
}

/** Divides `whole` into equal steps, and returns the share of each step that the spans cover, from 0 to 1. */
export function coverage(spans: readonly Span[], whole: Span, steps: number): number[] {
  const step = Math.max(1, whole.end - whole.start) / steps;
  const shares = Array<number>(steps).fill(0);
  for (const span of spans) {
    const from = (span.start - whole.start) / step;
    const to = (span.end - whole.start) / step;
    for (let index = Math.floor(from); index < Math.min(to, steps); index++)
      shares[index] = Math.min(1, (shares[index] ?? 0) + Math.min(to, index + 1) - Math.max(from, index));
  }
  return shares;
}
