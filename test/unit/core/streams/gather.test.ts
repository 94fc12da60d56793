import { setTimeout as pause } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { gather } from '@/lib/core/streams/gather';

test('four items load at a time, and come back in order', async () => {
  let active = 0;
  let peak = 0;
  const delays = [9, 1, 5, 3, 7, 2, 8];
  const results = await gather(delays, async (delay) => {
    peak = Math.max(peak, ++active);
    await pause(delay);
    active--;
    return delay;
  });
  expect([results, peak]).toEqual([delays, 4]);
});
