import { expect, test } from 'vitest';
import { quotationBetween, quoteOf } from '@/lib/core/clips/quote';

const words = (start, text) =>
  text.split(/\s/).map((word, at) => ({ start: start + at, end: start + at + 1, text: word }));
const CUES = [
  { start: 0, end: 4, text: 'The tide\nis out.', words: words(0, 'The tide is out.') },
  { start: 4, end: 8, text: 'Look at the pools.' },
  { start: 10, end: 12, text: 'Go home.' },
];

test.each([
  [1, 3, 'tide is'],
  [0.9, 4.1, 'tide is out.'],
  [3.1, 9, 'out. Look at the pools.'],
  [5, 5.2, 'Look at the pools.'],
  [5, 5, 'Look at the pools.'],
  [8, 10, ''],
])('from %d to %d, “%s” is quoted', (start, end, quote) => {
  expect(quoteOf(CUES, { start, end })).toBe(quote);
});

test.each([
  [[0, 3], [0, 11], { start: 1, end: 3, quote: 'tide is' }],
  [[0, 12], [1, 4], { start: 3, end: 8, quote: 'out. Look' }],
  [[0, 16], [2, 0], { start: 4, end: 8, quote: 'Look at the pools.' }],
  [[2, 0], [Infinity, Infinity], { start: 10, end: 12, quote: 'Go home.' }],
  [[0, 16], [1, 0], undefined],
])('the selection from %j to %j is %j', (from, to, passage) => {
  expect(quotationBetween(CUES, ...[from, to].map(([cue, offset]) => ({ cue, offset })))).toEqual(passage);
});
