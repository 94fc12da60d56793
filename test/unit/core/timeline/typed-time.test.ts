import { expect, test } from 'vitest';
import { parseTypedTime } from '@/lib/core/timeline/typed-time';

test('typed times are read in their usual forms, and nothing else is', () => {
  expect(['72', '1:12', ' 1:12,5 ', '1m12s', '1:00:00', '1h'].map(parseTypedTime)).toEqual([
    72, 72, 72.5, 72, 3600, 3600,
  ]);
  expect(
    ['', 'soon', '-1', '1:75', '1:60:00', '1:2:3:4'].map(parseTypedTime).filter((time) => time !== undefined),
  ).toEqual([]);
});
