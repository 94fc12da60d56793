import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CueIndex } from '@/lib/core/timeline/cue-index';

describe('cue index', () => {
  const spans = fc
    .array(fc.tuple(fc.nat(40), fc.nat(15)))
    .map((pairs) => pairs.map(([start, length]) => ({ start, end: start + length })).sort((a, b) => a.start - b.start));
  const scan = (cues, time) => cues.flatMap(({ start, end }, index) => (start <= time && time < end ? [index] : []));

  test('the active cues equal a naive scan’s, and stay so until the next boundary', () => {
    const property = fc.property(spans, fc.nat(120), (cues, halves) => {
      const index = new CueIndex(cues);
      const time = halves / 2;
      const boundary = index.nextBoundary(time);
      expect(index.activeAt(time)).toEqual(scan(cues, time));
      expect(boundary).toBeGreaterThan(time);
      expect(scan(cues, Math.min(boundary - 0.01, 1000))).toEqual(scan(cues, time));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('"previous" restarts a cue that is under way, and otherwise goes past cues with the same start', () => {
    const index = new CueIndex([0, 5, 5, 10].map((start) => ({ start, end: start + 5 })));
    expect([0.2, 5.2, 8].map((time) => index.previousStart(time))).toEqual([0, 0, 5]);
    expect([0, 5, 10].map((time) => index.nextStart(time))).toEqual([5, 10, undefined]);
  });
});
