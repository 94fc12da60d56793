import { expect, test } from 'vitest';
import { ownWords } from '@/lib/pages/speech-to-text/join';

test.each([
  ['the same times', 'one two three', 7, 'two three four five', 8, 'four five'],
  ['times that are a second off', 'one two three', 7, 'two three four five', 9, 'four five'],
  ['another spelling', 'one two Three,', 7, 'too three four five', 8, 'four five'],
  ['another word', 'one two three', 7, 'two tree four five', 8, 'four five'],
  ['a word that is said again', 'no no no', 7, 'no no no no', 8, 'no no'],
  ['a word that the first chunk missed', 'one two', 7, 'two three four', 8, 'three four'],
])('a join with %s loses and doubles nothing', (_, earlier, earlierAt, later, laterAt, expected) => {
  const timed = (text, from) =>
    text.split(' ').map((word, at) => ({ text: word, start: from + at, end: from + at + 1 }));
  const neighbours = { before: timed(earlier, earlierAt), after: undefined };
  const own = ownWords(timed(later, laterAt), { start: 10, end: 20 }, { start: 8, end: 20 }, neighbours);
  expect(own.map(({ text }) => text).join(' ')).toBe(expected);
});
