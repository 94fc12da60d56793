import { expect, test } from 'vitest';
import { Burst } from '@/lib/platform/actions/burst';
import { useFakeTime } from '@/test/unit/support/fake-time';

useFakeTime();

test('quick steps build on each other while the player lags, and not after another move', () => {
  const burst = new Burst(0.5);
  expect([0, 0, 10, 55].map((actual) => burst.ask(burst.base(actual) + 10))).toEqual([10, 20, 30, 65]);
});
