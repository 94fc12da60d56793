import { expect, test } from 'vitest';
import { writingOf } from '@/lib/core/passages/writing-systems';

test.each([
  ['漢字', 'ja', 'ja'],
  ['Привет', 'uk', 'uk'],
  ['Привет', 'en', 'und-Cyrl'],
  ['Zdravo', 'sr', 'sr'],
  ['Hello', 'not a tag', ''],
])('%s in a track of %s is in %s', (text, track, language) => {
  expect(writingOf(text, track).language).toBe(language);
});
