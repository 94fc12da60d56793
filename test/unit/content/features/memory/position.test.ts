import { describe, expect, test } from 'vitest';
import { PositionKeeper } from '@/lib/content/features/memory/position';
import { setUpMedia } from '@/test/unit/content/features/support';
import { pass, useFakeTime } from '@/test/unit/support/fake-time';

useFakeTime();

describe('the position', () => {
  function setUp(savedPosition, options = {}) {
    const media = setUpMedia(options);
    const stored = [];
    return { ...media, stored, keeper: new PositionKeeper(media.context, savedPosition, (time) => stored.push(time)) };
  }

  test('is saved in playback and at a pause, and forgotten near the end', async () => {
    const { site, stored } = setUp(undefined);
    site({ paused: false });
    await pass(22);
    site({ paused: true });
    site({ time: 95 });
    expect(stored).toEqual([15, 22, null]);
  });

  test('is that of the previous media, when the player moves on', async () => {
    const { site, stored, end } = setUp(undefined);
    site({ paused: false, time: 40 });
    await pass(2);
    site({ duration: null, time: 0, paused: true });
    end();
    expect(stored).toEqual([42]);
  });

  test('survives a short look at the start, and is offered until the user seeks', async () => {
    const { site, stored, keeper } = setUp(60);
    site({ paused: false });
    await pass(16);
    site({ paused: true });
    expect([stored, keeper.offer.value]).toEqual([[], 60]);
    site({ time: 30 });
    expect([stored, keeper.offer.value]).toEqual([[30], undefined]);
  });

  test.each([{ state: { isLive: true } }, { settings: { rememberPosition: false } }])(
    'is neither saved nor offered with %j',
    async (options) => {
      const { site, stored, keeper } = setUp(60, options);
      expect(keeper.offer.value).toBeUndefined();
      site({ paused: false, time: 70 });
      await pass(16);
      expect(stored).toEqual([]);
    },
  );
});
