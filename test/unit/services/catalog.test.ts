import { expect, test } from 'vitest';
import { serviceAt } from '@/lib/services/catalog';

test.each([
  ['https://player.vimeo.com/video/1?h=x', 'Vimeo'],
  ['https://vimeo.com/event/12/embed', 'Vimeo'],
  ['https://any.example/videos/embed/0123456789abcdefghijkl', 'PeerTube'],
  ['https://www.facebook.com/v19.0/plugins/video.php?href=x', 'Facebook'],
  ['https://www.facebook.com/plugins/like.php', undefined],
  ['https://player.vimeo.com.example/video/1', undefined],
  ['https://example.org/?u=https://www.youtube.com/embed/aaaaaaaaaa1', undefined],
])('%s is an embed of %s', (url, service) => {
  expect(serviceAt(url)?.name).toBe(service);
});
