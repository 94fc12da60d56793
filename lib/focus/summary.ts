import type { Span } from '@/lib/transcript/model';
import { type Absence, lengthOf } from './model';

/** Lengths are milliseconds. */
export function summarize(
  absences: readonly Absence[],
  now: number,
): { count: number; total: number; longest: number } {
  const lengths = absences.map((absence) => lengthOf(absence, now));
  return {
    count: lengths.length,
    total: lengths.reduce((sum, length) => sum + length, 0),
    longest: lengths.reduce((most, length) => Math.max(most, length), 0),
  };
}

/** Joins spans that overlap or lie within `gap` of each other. */
export function joinSpans(spans: readonly Span[], gap: number): Span[] {
  const joined: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && start <= last.end + gap) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  return joined;
}
