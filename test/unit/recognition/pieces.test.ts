import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Resampler } from '@/lib/pages/speech-to-text/audio/resampler';
import { Chunker } from '@/lib/pages/speech-to-text/chunker';
import { ownWords } from '@/lib/pages/speech-to-text/join';
import { tokensOf } from '@/lib/pages/speech-to-text/tokens';
import { hear, RATE, script, sing } from '../../doubles/recognisers/tones';
import { chunksOf } from './support';

const floats = (samples) => Float32Array.from(samples, (sample) => sample / 32_768);
const cut = (chunks, room) => {
  const chunker = new Chunker(() => room);
  return [...[...chunks].flatMap((chunk) => [...chunker.add(chunk)]), ...chunker.flush()];
};

test.each([8000, 16_000, 22_050, 44_100, 48_000])('sound at %d Hz keeps its pitch and time, in any pieces', (rate) => {
  const words = script(4);
  const input = floats(sing(words, 4, rate));
  const whole = new Resampler(rate).take(input);
  expect(hear(whole)).toEqual(
    words.map((word) => ({ ...word, start: expect.closeTo(word.start, 1.6), end: expect.closeTo(word.end, 1.6) })),
  );
  const resampler = new Resampler(rate);
  const parts = [0, 7, 1031, 1032, 20_000].flatMap((from, at, all) => [
    ...resampler.take(input.subarray(from, all[at + 1])),
  ]);
  expect(Math.abs(parts.length - whole.length)).toBeLessThanOrEqual(1);
  expect(parts.filter((sample, at) => Math.abs(sample - (whole[at] ?? 0)) > 100)).toEqual([]);
});

test('a tone too high for the recogniser is filtered out, and not folded into speech', () => {
  const tone = Float32Array.from({ length: 48_000 }, (_, at) => Math.sin((2 * Math.PI * 11_000 * at) / 48_000));
  expect(Math.max(...new Resampler(48_000).take(tone).subarray(100))).toBeLessThan(32_768 / 100);
});

test('pieces fit their room, end in pauses, and together are the sound', () => {
  const words = script(90);
  const samples = sing(words, 90);
  fc.assert(
    fc.property(fc.integer({ min: 14, max: 60 }), (room) => {
      const chunks = cut(chunksOf(samples, { start: 0, end: 90 }), room);
      expect(chunks.filter((chunk) => chunk.samples.length > room * RATE)).toEqual([]);
      expect(chunks.filter(({ end }) => words.some((word) => word.start < end && end < word.end))).toEqual([]);
      const joined = Buffer.concat(chunks.map((chunk) => Buffer.from(chunk.samples.buffer)));
      expect(joined.equals(Buffer.from(samples.buffer))).toBe(true);
    }),
    { seed: 3, numRuns: 8 },
  );
});

test('a short hole in the sound is filled with silence, and a jump starts a new piece', () => {
  const samples = sing(script(30), 30);
  const spans = [
    { start: 0, end: 3 },
    { start: 3.3, end: 6 },
    { start: 20, end: 24 },
  ];
  const chunks = spans.flatMap((span) => [...chunksOf(samples, span)]);
  expect(cut(chunks, 30).map(({ time, end }) => [time, end])).toEqual([
    [0, 6],
    [20, 24],
  ]);
});

test.each([
  ['the same times', 'one two three', 7, 'two three four five', 8, 'four five'],
  ['times that are a second off', 'one two three', 7, 'two three four five', 9, 'four five'],
  ['another spelling', 'one two Three,', 7, 'too three four five', 8, 'four five'],
  ['another word', 'one two three', 7, 'two tree four five', 8, 'four five'],
  ['a word that is said again', 'no no no', 7, 'no no no no', 8, 'no no'],
  ['a word that the first piece missed', 'one two', 7, 'two three four', 8, 'three four'],
])('a join with %s loses and doubles nothing', (_, earlier, earlierAt, later, laterAt, saved) => {
  const timed = (text, from) =>
    text.split(' ').map((word, at) => ({ text: word, start: from + at, end: from + at + 1 }));
  const neighbours = { before: timed(earlier, earlierAt), after: undefined };
  const own = ownWords(timed(later, laterAt), { start: 10, end: 20 }, { start: 8, end: 20 }, neighbours);
  expect(own.map(({ text }) => text).join(' ')).toBe(saved);
});

test.each([
  ['He said, “go on”.', ['He', 'said', 'go', 'on'], ['He', 'said,', '“go', 'on”.']],
  ['Unbelievable, isn’t it?', ['Un', 'believ', 'able', ',', 'isn', '’t', 'it'], ['Unbelievable,', 'isn’t', 'it?']],
  ['今日は、晴れ。', ['今日', 'は', '晴れ'], ['今日', 'は、', '晴れ。']],
  ['No word times', undefined, ['No', 'word', 'times']],
])('the words of “%s” are whole and have their punctuation', (text, listed, tokens) => {
  const words = listed?.map((word, at) => ({ text: word, start: at, end: at + 1 }));
  expect(tokensOf({ start: 0, end: 9, text, words }).map((token) => token.text)).toEqual(tokens);
});
