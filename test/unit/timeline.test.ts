import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { timeAt } from '@/lib/core/timeline/clock';
import { CueIndex } from '@/lib/core/timeline/cue-index';
import { clockTime, spokenTime } from '@/lib/core/timeline/format-time';
import { parseTypedTime } from '@/lib/core/timeline/typed-time';
import { applyUpdate } from '@/lib/players/state';
import { initialState } from '@/lib/protocol/player';

describe('cue index', () => {
  const spans = fc
    .array(fc.tuple(fc.nat(40), fc.nat(15)))
    .map((pairs) => pairs.map(([start, length]) => ({ start, end: start + length })).sort((a, b) => a.start - b.start));
  const scan = (cues, time) => cues.flatMap(({ start, end }, index) => (start <= time && time < end ? [index] : []));

  test('the active cues equal a naive scan’s, and stay so until the next boundary', () => {
    const property = fc.property(spans, fc.nat(120), (cues, halves) => {
      const index = new CueIndex(cues);
      const time = halves / 2;
      const boundary = index.nextBoundary(time);
      expect(index.activeAt(time)).toEqual(scan(cues, time));
      expect(boundary).toBeGreaterThan(time);
      expect(scan(cues, Math.min(boundary - 0.01, 1000))).toEqual(scan(cues, time));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('"previous" restarts a cue that is under way, and otherwise goes past cues with the same start', () => {
    const index = new CueIndex([0, 5, 5, 10].map((start) => ({ start, end: start + 5 })));
    expect([0.2, 5.2, 8].map((time) => index.previousStart(time))).toEqual([0, 0, 5]);
    expect([0, 5, 10].map((time) => index.nextStart(time))).toEqual([5, 10, undefined]);
  });
});

describe('player state', () => {
  const playing = applyUpdate(initialState(), { time: 10, rate: 2, paused: false, duration: 60 }, 0.2, 1000);

  test('the clock is kept through jitter, and replaced on a jump', () => {
    expect(timeAt(playing.clock, 2000)).toBe(12);
    expect(applyUpdate(playing, { time: 11.9 }, 0.2, 2000).clock).toBe(playing.clock);
    expect(applyUpdate(playing, { time: 30 }, 0.2, 2000).clock).toEqual({
      time: 30,
      rate: 2,
      playing: true,
      at: 2000,
    });
  });

  test('a pause that tells no time stops the clock where it has got to', () => {
    expect(applyUpdate(playing, { paused: true }, 0.2, 2000).clock).toMatchObject({ time: 12, playing: false });
  });

  test.each([-1, Number.NaN, Infinity, '5'])('%s changes nothing', (bad) => {
    expect(applyUpdate(playing, { time: bad, duration: bad, volume: bad, rate: bad }, 0.2, 1000)).toEqual(playing);
  });

  test('an ad’s time never moves the clock', () => {
    const inAd = applyUpdate(playing, { ad: true, time: 0, duration: 15 }, 0.2, 2000);
    expect(applyUpdate(inAd, { time: 7 }, 0.2, 9000)).toMatchObject({
      duration: 60,
      clock: { time: 12, playing: false },
    });
  });
});

test('times are written and spoken', () => {
  expect([0, 83.9, 3723].map(clockTime)).toEqual(['0:00', '1:23', '1:02:03']);
  expect([0, 83, 3600].map((time) => spokenTime(time, 'en'))).toEqual(['0 seconds', '1 minute 23 seconds', '1 hour']);
  expect(spokenTime(83, 'de')).toBe('1 Minute 23 Sekunden');
});

test('typed times are read in their usual forms, and nothing else is', () => {
  expect(['72', '1:12', ' 1:12,5 ', '1m12s', '1:00:00', '1h'].map(parseTypedTime)).toEqual([
    72, 72, 72.5, 72, 3600, 3600,
  ]);
  expect(
    ['', 'soon', '-1', '1:75', '1:60:00', '1:2:3:4'].map(parseTypedTime).filter((time) => time !== undefined),
  ).toEqual([]);
});
