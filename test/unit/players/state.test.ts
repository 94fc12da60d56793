import { describe, expect, test } from 'vitest';
import { timeAt } from '@/lib/core/timeline/clock';
import { applyUpdate } from '@/lib/players/state';
import { initialState } from '@/lib/protocol/player';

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

  test('a pause that reports no time stops the clock where it has got to', () => {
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
