import { describe, expect, test } from 'vitest';
import { pauseAfterCues } from '@/lib/content/features/pause-after-cue';
import { pass, useFakeTime } from '@/test/unit/support/fake-time';
import { setUpMedia } from './support';

useFakeTime();

describe.each([0, 200])('with a player that obeys after %i ms', (lag) => {
  test('playback stops at the end of each cue, once, with that cue still current', async () => {
    const { context, site, player } = setUpMedia({
      lag,
      captions: [
        [1, 3, 'One'],
        [3, 5, 'Two'],
        [8, 9, 'Three'],
      ],
    });
    pauseAfterCues(context, context.lifetime);
    const stops = [];
    for (const again of [false, false, true, false]) {
      site({ paused: false, ...(again && { time: 3 }) });
      await pass(6);
      stops.push(player.state.paused && Math.floor(context.now() * 10) / 10);
    }
    expect(stops).toEqual([2.9, 4.9, 4.9, 8.9]);
  });
});
