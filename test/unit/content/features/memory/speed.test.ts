import { describe, expect, test } from 'vitest';
import { SpeedKeeper } from '@/lib/content/features/memory/speed';
import { setUpMedia } from '@/test/unit/content/features/support';
import { pass, useFakeTime } from '@/test/unit/support/fake-time';

useFakeTime();

describe('the speed', () => {
  async function setUp(defaultSpeed, options = {}) {
    const media = setUpMedia({ settings: { defaultSpeed }, ...options });
    const user = Object.assign(media.user, { isAway: false, remembered: [] });
    const keeper = new SpeedKeeper(media.context, {
      isInBackground: () => user.isAway,
      remember: (speed) => user.remembered.push(speed),
    });
    await pass(2);
    return { ...media, user, keeper, rate: () => media.player.state.clock.rate };
  }

  test.each([
    ['sets 1 on a click on Play', true, { rate: 1, paused: false }, 2, []],
    ['sets 1 on a click on the seek bar', true, { rate: 1, time: 50 }, 2, []],
    ['sets 1 for no reason', false, { rate: 1 }, 2, []],
    ['restores its own speed as it starts', false, { rate: 1.25, paused: false }, 2, []],
    ['has 1.5 picked in its menu', true, { rate: 1.5 }, 1.5, [1.5]],
    ['restores its own speed on a click on Play', true, { rate: 1.25, paused: false }, 2, []],
    ['has 1.5 picked in its menu as it stalls', true, { rate: 1.5, buffering: true }, 1.5, [1.5]],
    ['has 1 picked in its menu', true, { rate: 1 }, 1, [1]],
    ['sets 1.5 by script', false, { rate: 1.5 }, 1.5, []],
  ])('of 2, when the site %s', async (_, hasGesture, update, expected, remembered) => {
    const { site, user, rate } = await setUp(2);
    user.hasGesture = hasGesture;
    site(update);
    await pass(2);
    expect([rate(), user.remembered]).toEqual([expected, remembered]);
  });

  test('holds when the reset comes just before the start', async () => {
    const { site, user, rate } = await setUp(2);
    user.hasGesture = true;
    site({ rate: 1 });
    await pass(0.05);
    site({ paused: false });
    await pass(1);
    expect([rate(), user.remembered]).toEqual([2, []]);
  });

  test('is given up after three resets with no cause, until the user picks one', async () => {
    const { site, commands, context, keeper } = await setUp(2);
    for (let resets = 0; resets < 10; resets++) {
      site({ rate: 1 });
      await pass(3);
    }
    expect([commands.length, context.fault.value.code]).toEqual([4, 'speedRefused']);
    keeper.choose(1.5);
    expect(context.fault.value).toBeUndefined();
  });

  test.each([
    [1, { rate: 1.75 }, 1.75],
    [4, { rates: [0.5, 1, 2] }, 2],
    [2, { isLive: true }, 1],
    [2, { duration: null }, 1],
  ])('of %d gives a player with %j the speed %d', async (speed, state, expected) => {
    expect((await setUp(speed, { state })).rate()).toBe(expected);
  });

  test('comes back after an ad, and a new default waits while another tab plays', async () => {
    const { site, rate, prefer, user } = await setUp(2);
    site({ ad: true });
    site({ ad: false, rate: 1, paused: false });
    await pass(1);
    user.isAway = true;
    prefer({ defaultSpeed: 1.5 });
    await pass(1);
    expect(rate()).toBe(2);
    site({ paused: true });
    await pass(1);
    expect(rate()).toBe(1.5);
  });
});
