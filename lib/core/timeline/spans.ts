import type { Span } from '@/lib/core/transcript/model';

/** Sorts the spans, and merges those that overlap or lie within `gap` of each other. */
export function joinSpans(spans: readonly Span[], gap: number): Span[] {
  const joined: Span[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = joined.at(-1);
    if (last && start <= last.end + gap) last.end = Math.max(last.end, end);
    else joined.push({ start, end });
  }
  return joined;
}

/** The parts of `whole` that no span covers. The spans must be sorted and apart, as `joinSpans` returns them. */
export function gapsIn(whole: Span, spans: readonly Span[]): Span[] {
  const starts = [-Infinity, ...spans.map(({ end }) => end)];
  return starts
    .map((start, at) => ({
      start: Math.max(start, whole.start),
      end: Math.min(spans[at]?.start ?? Infinity, whole.end),
    }))
    .filter(({ start, end }) => end > start);
}

export function totalLength(spans: readonly Span[]): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}
