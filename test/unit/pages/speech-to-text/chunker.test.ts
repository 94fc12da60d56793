import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chunker } from '@/lib/pages/speech-to-text/chunker';
import { RATE, script, sing } from '@/test/doubles/recognisers/tones';
import { blocksOf } from '@/test/unit/pages/support';

const cut = (blocks, maxSeconds) => {
  const chunker = new Chunker(() => maxSeconds);
  return [...[...blocks].flatMap((block) => [...chunker.add(block)]), ...chunker.flush()];
};

test('chunks fit their limit, end in pauses, and together are the audio', () => {
  const words = script(90);
  const samples = sing(words, 90);
  fc.assert(
    fc.property(fc.integer({ min: 14, max: 60 }), (maxSeconds) => {
      const chunks = cut(blocksOf(samples, { start: 0, end: 90 }), maxSeconds);
      expect(chunks.filter((chunk) => chunk.samples.length > maxSeconds * RATE)).toEqual([]);
      expect(chunks.filter(({ end }) => words.some((word) => word.start < end && end < word.end))).toEqual([]);
      const joined = Buffer.concat(chunks.map((chunk) => Buffer.from(chunk.samples.buffer)));
      expect(joined.equals(Buffer.from(samples.buffer))).toBe(true);
    }),
    { seed: 3, numRuns: 8 },
  );
});

test('a short hole in the audio is filled with silence, and a jump starts a new chunk', () => {
  const samples = sing(script(30), 30);
  const spans = [
    { start: 0, end: 3 },
    { start: 3.3, end: 6 },
    { start: 20, end: 24 },
  ];
  const blocks = spans.flatMap((span) => [...blocksOf(samples, span)]);
  expect(cut(blocks, 30).map(({ time, end }) => [time, end])).toEqual([
    [0, 6],
    [20, 24],
  ]);
});
