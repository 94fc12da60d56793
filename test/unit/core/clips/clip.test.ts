import { expect, test } from 'vitest';
import { clipName, spanOf, typedTime } from '@/lib/core/clips/clip';

test.each([
  ['72', '1:12,5', { start: 72, end: 72.5 }],
  ['1m12s', '', { start: 72, end: 72 }],
  ['0', '1:40.000', { start: 0, end: 100 }],
  ['1:12', '71', { field: 'end', code: 'endBeforeStart' }],
  ['1', '101', { field: 'end', code: 'endPastDuration', detail: '1:40' }],
  ['101', '', { field: 'start', code: 'startPastDuration' }],
  [' ', '5', { field: 'start', code: 'needsStart' }],
  ['1', 'soon', { field: 'end', code: 'notATime', detail: 'soon' }],
])('from “%s” to “%s” in 100 seconds is %j', (start, end, outcome) => {
  if (outcome.code) expect(() => spanOf({ start, end }, 100)).toThrow(expect.objectContaining(outcome));
  else expect(spanOf({ start, end }, 100)).toEqual(outcome);
});

test('a time is shown as short as it can be typed', () => {
  expect([0, 10, 60, 72.5, 3600.25, 1.001].map(typedTime)).toEqual([
    '0:00',
    '0:10',
    '1:00',
    '1:12.5',
    '1:00:00.25',
    '0:01.001',
  ]);
});

test('a clip with no title is named by its text, or else by its times', () => {
  const names = [{ quote: 'The main cause of the tides is the gravity of the Moon.' }, { note: 'Ask' }, { end: 5 }];
  expect(names.map((clip) => clipName({ start: 0, end: 0, title: '', note: '', quote: '', ...clip }))).toEqual([
    'The main cause of the tides is the…',
    'Ask',
    '0:00–0:05',
  ]);
});
