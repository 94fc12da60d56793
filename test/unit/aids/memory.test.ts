import { describe, expect, test } from 'vitest';
import { PositionKeeper } from '@/lib/content/features/memory/position';
import { SpeedKeeper } from '@/lib/content/features/memory/speed';
import { syncVideo } from '@/lib/content/features/sign-language/sync-video';
import { pass, rehearse, useFakeTime } from './rehearsal';

useFakeTime();

describe('the speed', () => {
  async function keep(defaultSpeed, scene = {}) {
    const set = rehearse({ settings: { defaultSpeed }, ...scene });
    const user = Object.assign(set.user, { isAway: false, remembered: [] });
    const keeper = new SpeedKeeper(set.context, {
      isInBackground: () => user.isAway,
      remember: (speed) => user.remembered.push(speed),
    });
    await pass(2);
    return { ...set, user, keeper, rate: () => set.player.state.clock.rate };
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
  ])('of 2, when the site %s', async (_, hasGesture, reading, expected, remembered) => {
    const { site, user, rate } = await keep(2);
    user.hasGesture = hasGesture;
    site(reading);
    await pass(2);
    expect([rate(), user.remembered]).toEqual([expected, remembered]);
  });

  test('holds when the reset comes just before the start', async () => {
    const { site, user, rate } = await keep(2);
    user.hasGesture = true;
    site({ rate: 1 });
    await pass(0.05);
    site({ paused: false });
    await pass(1);
    expect([rate(), user.remembered]).toEqual([2, []]);
  });

  test('is given up after three resets with no cause, until the user picks one', async () => {
    const { site, commands, context, keeper } = await keep(2);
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
    expect((await keep(speed, { state })).rate()).toBe(expected);
  });

  test('comes back after an ad, and a new default waits while another tab plays', async () => {
    const { site, rate, prefer, user } = await keep(2);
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

describe('the position', () => {
  function keep(kept, scene = {}) {
    const set = rehearse(scene);
    const stored = [];
    return { ...set, stored, keeper: new PositionKeeper(set.context, kept, (time) => stored.push(time)) };
  }

  test('is kept in playback and at a pause, and forgotten near the end', async () => {
    const { site, stored } = keep(undefined);
    site({ paused: false });
    await pass(22);
    site({ paused: true });
    site({ time: 95 });
    expect(stored).toEqual([15, 22, null]);
  });

  test('is that of the media before, when the player moves on', async () => {
    const { site, stored, end } = keep(undefined);
    site({ paused: false, time: 40 });
    await pass(2);
    site({ duration: null, time: 0, paused: true });
    end();
    expect(stored).toEqual([42]);
  });

  test('survives a short look at the start, and is offered until the user seeks', async () => {
    const { site, stored, keeper } = keep(60);
    site({ paused: false });
    await pass(16);
    site({ paused: true });
    expect([stored, keeper.offer.value]).toEqual([[], 60]);
    site({ time: 30 });
    expect([stored, keeper.offer.value]).toEqual([[30], undefined]);
  });

  test.each([{ state: { isLive: true } }, { settings: { rememberPosition: false } }])(
    'is neither kept nor offered with %j',
    async (scene) => {
      const { site, stored, keeper } = keep(60, scene);
      expect(keeper.offer.value).toBeUndefined();
      site({ paused: false, time: 70 });
      await pass(16);
      expect(stored).toEqual([]);
    },
  );
});

test.each([0.25, 1, 4])(
  'a second video whose seeks take 300 ms comes within 20 ms at the speed %d, with one seek',
  (rate) => {
    let [position, busyFor, seeks] = [0, 0, 0];
    const video = {
      duration: 1000,
      paused: false,
      playbackRate: 1,
      get seeking() {
        return busyFor > 0;
      },
      get currentTime() {
        return position;
      },
      set currentTime(time) {
        [position, busyFor, seeks] = [time, 3, seeks + 1];
      },
    };
    let time = 50;
    for (let tenths = 0; tenths < 30; tenths++) {
      syncVideo(video, { playing: true, rate }, time);
      time += rate / 10;
      if (busyFor-- <= 0) position += video.playbackRate / 10;
    }
    expect([Math.abs(time - position) <= 0.02, seeks]).toEqual([true, 1]);
  },
);
