import { expect, test } from 'vitest';
import { Resampler } from '@/lib/pages/speech-to-text/audio/resampler';
import { hear, script, sing } from '@/test/doubles/recognisers/tones';

const floats = (samples) => Float32Array.from(samples, (sample) => sample / 32_768);

test.each([8000, 16_000, 22_050, 44_100, 48_000])(
  'audio at %d Hz keeps its pitch and time, in blocks of any size',
  (rate) => {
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
  },
);

test('a tone too high for the recogniser is filtered out, and not folded into speech', () => {
  const tone = Float32Array.from({ length: 48_000 }, (_, at) => Math.sin((2 * Math.PI * 11_000 * at) / 48_000));
  expect(Math.max(...new Resampler(48_000).take(tone).subarray(100))).toBeLessThan(32_768 / 100);
});
