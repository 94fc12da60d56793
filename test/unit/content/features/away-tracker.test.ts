import { describe, expect, test } from 'vitest';
import { AwayTracker } from '@/lib/content/features/away-tracker';
import { skipBetween } from '@/lib/content/features/replay';
import { pass, useFakeTime } from '@/test/unit/support/fake-time';
import { setUpMedia } from './support';

useFakeTime();

describe('what is missed', () => {
  function watch(settings = {}) {
    const media = setUpMedia({ settings });
    media.site({ paused: false, time: 10 });
    const tracker = new AwayTracker(media.context, () => media.context.attempt('pause', undefined));
    return {
      ...media,
      tracker,
      comeBack: () => tracker.comeBack(Date.now()).map(({ start, end }) => [start, end].map(Math.round)),
    };
  }

  test('is what played, through a stall and a seek, from the moment of leaving though that was reported late', async () => {
    const { tracker, site, comeBack } = watch();
    await pass(2);
    tracker.leave(Date.now() - 1000);
    for (const update of [{ buffering: true }, { buffering: false }, { time: 50 }, { paused: true }]) {
      await pass(2);
      site(update);
    }
    await pass(9);
    expect(comeBack()).toEqual([
      [11, 16],
      [50, 52],
    ]);
  });

  test.each([
    ['a flicker', 0.3, () => undefined, []],
    ['an absence', 9, () => undefined, ['pause', ['seek', expect.closeTo(7.5, 1)], 'play']],
    [
      'an absence in which the user played and paused',
      9,
      (site) => [false, true].map((paused) => site({ paused })),
      ['pause'],
    ],
  ])('is nothing with a pause on leaving, in %s', async (_, seconds, meanwhile, expected) => {
    const { tracker, site, commands, comeBack } = watch({ pauseOnLeave: true, rewindOnReturn: 3 });
    tracker.leave(Date.now());
    await pass(seconds);
    meanwhile(site);
    expect(comeBack()).toEqual([]);
    await pass(1);
    expect(commands).toEqual(expected);
  });

  test.each([
    [
      undefined,
      [
        ['seek', 30],
        ['seek', 60],
      ],
    ],
    [80, []],
  ])('is replayed span by span, unless the user seeks to %s', async (time, expected) => {
    const { context, site, commands } = watch();
    skipBetween(
      context,
      [10, 30, 60].map((start) => ({ start, end: start + 4 })),
      context.lifetime,
    );
    await pass(1);
    site({ time });
    await pass(15);
    expect(commands).toEqual(expected);
  });
});
