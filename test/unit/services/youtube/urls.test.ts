import { expect, test } from 'vitest';
import { videoIdOf } from '@/lib/services/youtube/urls';

test.each([
  ['embed/aaaaaaaaaa1?start=4', 'aaaaaaaaaa1'],
  ['watch?v=aaaaaaaaaa1', 'aaaaaaaaaa1'],
  ['embed/videoseries?list=PL1', undefined],
  ['embed/live_stream?channel=x', undefined],
])('the YouTube id of %s is %s', (path, id) => {
  expect(videoIdOf(new URL(`https://www.youtube.com/${path}`))).toBe(id);
});
