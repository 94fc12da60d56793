import { describe, expect, test } from 'vitest';
import { applyTiming, shownTime, timingFromTwoAnchors, writtenTime } from '@/lib/core/editing/timing';
import { CUE, wordsOf } from './support';

describe('timing', () => {
  test('a fit passes through both lines, and moves words too', () => {
    const timing = timingFromTwoAnchors({ written: 0, heard: 2 }, { written: 100, heard: 127 });
    expect([shownTime(100, timing), writtenTime(127, timing)]).toEqual([127, 100]);
    expect(wordsOf(applyTiming([CUE], timing)[0])).toEqual(['2 The', '3.25 tied', '4.5 is', '5.75 out']);
  });

  test('a fit that cannot be right is refused', () => {
    expect(() => timingFromTwoAnchors({ written: 0, heard: 0 }, { written: 5, heard: 5 })).toThrow('anchorsTooClose');
    expect(() => timingFromTwoAnchors({ written: 0, heard: 50 }, { written: 100, heard: 10 })).toThrow(
      'implausibleDrift',
    );
  });
});
