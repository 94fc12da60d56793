import { expect, test } from 'vitest';
import { syncVideo } from '@/lib/content/features/sign-language/sync-video';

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
