import { expect, test } from 'vitest';
import { tokensOf } from '@/lib/pages/speech-to-text/tokens';

test.each([
  ['He said, “go on”.', ['He', 'said', 'go', 'on'], ['He', 'said,', '“go', 'on”.']],
  ['Unbelievable, isn’t it?', ['Un', 'believ', 'able', ',', 'isn', '’t', 'it'], ['Unbelievable,', 'isn’t', 'it?']],
  ['今日は、晴れ。', ['今日', 'は', '晴れ'], ['今日', 'は、', '晴れ。']],
  ['No word times', undefined, ['No', 'word', 'times']],
])('the words of “%s” are whole and have their punctuation', (text, listed, tokens) => {
  const words = listed?.map((word, at) => ({ text: word, start: at, end: at + 1 }));
  expect(tokensOf({ start: 0, end: 9, text, words }).map((token) => token.text)).toEqual(tokens);
});
