import { expect, test } from 'vitest';
import { mediaTag, pageFragmentOf, withoutFragment } from '@/lib/core/clips/page-fragment';

test.each([
  ['#t=5,9&xywh=1,1,1,1&media=a1', { start: 5, end: 9, media: 'a1' }],
  ['#t=5&track=audio', { start: 5 }],
  ['#tab=2&t=5', undefined],
  ['#/lesson/3&t=5', undefined],
  ['#section', undefined],
])('on a page, %s gives %j, and the rest is the page’s own', (hash, fragment) => {
  const url = `https://a.test/${hash}`;
  expect(pageFragmentOf(url)).toEqual(fragment && expect.objectContaining(fragment));
  expect(withoutFragment(url)).toBe(fragment ? 'https://a.test/' : url);
});

test('the tag of a key stays as links have it', () => {
  expect(mediaTag('a')).toBe((0xe40c292c).toString(36));
});
