import { expect, test } from 'vitest';
import { coverage } from '@/lib/core/focus-log/summary';

test('the timeline has each step’s share of time away', () => {
  expect(
    coverage(
      [
        { start: 50, end: 225 },
        { start: 390, end: 400 },
      ],
      { start: 0, end: 400 },
      4,
    ),
  ).toEqual([0.5, 1, 0.25, expect.closeTo(0.1)]);
});
