import type { Span } from '@/lib/core/transcript/model';
import { type Absence, absenceLength } from './model';

/** Lengths are milliseconds. */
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

/** Cuts `whole` into equal steps, and gives the share of each that the spans cover. */
export function coverage(spans: readonly Span[], whole: Span, steps: number): number[] {
  const step = Math.max(1, whole.end - whole.start) / steps;
  const shares = Array<number>(steps).fill(0);
  for (const span of spans) {
    const [from, to] = [(span.start - whole.start) / step, (span.end - whole.start) / step];
    for (let at = Math.floor(from); at < Math.min(to, steps); at++)
      shares[at] = Math.min(1, (shares[at] ?? 0) + Math.min(to, at + 1) - Math.max(from, at));
  }
  return shares;
}
