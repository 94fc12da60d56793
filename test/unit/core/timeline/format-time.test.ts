import { expect, test } from 'vitest';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';

test('times are written and spoken', () => {
  expect([0, 83.9, 3723].map(clockTime)).toEqual(['0:00', '1:23', '1:02:03']);
  expect([0, 83, 3600].map((time) => spokenTime(time, 'en'))).toEqual(['0 seconds', '1 minute 23 seconds', '1 hour']);
  expect(spokenTime(83, 'de')).toBe('1 Minute 23 Sekunden');
});
