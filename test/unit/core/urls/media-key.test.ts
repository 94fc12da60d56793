import { expect, test } from 'vitest';
import { stableUrl } from '@/lib/core/urls/media-key';

test('a media key keeps what names the media, and drops what changes between visits', () => {
  expect(stableUrl('https://cdn.test/get?id=7&Expires=1&X-Amz-Signature=x&token=y#t=5')).toBe(
    'https://cdn.test/get?id=7',
  );
});

test('a token stays in the key where nothing else names the media', () => {
  expect(['/stream.php?token=a', '/a.mp4?token=a'].map((path) => stableUrl(`https://cdn.test${path}`))).toEqual([
    'https://cdn.test/stream.php?token=a',
    'https://cdn.test/a.mp4',
  ]);
});
