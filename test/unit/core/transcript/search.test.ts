import { expect, test } from 'vitest';
import { createSearch } from '@/lib/core/transcript/search';

const searchIn = (...texts: string[]) => createSearch(texts.map((text, start) => ({ start, end: start + 1, text })));

/** The text of each match, with a bar where it crosses into the next cue. */
function found(query: string, ...texts: string[]): string[] {
  return searchIn(...texts)(query).map(({ parts }) =>
    parts.map(({ cue, from, to }) => texts[cue]?.slice(from, to)).join('|'),
  );
}

test.each([
  ['(', 'f(x) and .*', ['(']],
  ['.*', 'f(x) and .*', ['.*']],
  ['TIDE', 'Tide after tide', ['Tide', 'tide']],
  ['cafe', '🎬 Café, cafe\u0301!', ['Café', 'cafe\u0301']],
  ['café', 'cafe', ['cafe']],
  ['"it\'s"', 'so “it’s” true', ['“it’s”']],
  [' high   tide ', 'at high\ntide, high \u00a0 tide', ['high\ntide', 'high \u00a0 tide']],
  ['grusse aus', 'Maße: Grüße aus Köln', ['Grüße aus']],
  ['s', 'Maß', ['ß']],
  ['fin', 'İİ ﬁne', ['ﬁn']],
  ['lodz', 'w Łodzi', ['Łodz']],
  ['οδος', 'ΟΔΌΣ', ['ΟΔΌΣ']],
  ['שלום', 'שָׁלוֹם', ['שָׁלוֹם']],
  ['하', '한 하', ['하']],
  ['कल', 'काल', []],
  ['', 'anything', []],
  [' \n', 'any thing', []],
])('%j in %j finds %j', (query, text, matches) => {
  expect(found(query, text)).toEqual(matches);
});

test('a phrase may cross cues', () => {
  expect(found('the high tide', 'für the', 'high', 'tide came')).toEqual(['the|high|tide']);
  expect(found('日本語', 'これは日本', '語です')).toEqual(['日本|語']);
  expect(found('hightide', 'high', 'tide')).toEqual([]);
});

test.each([
  ['2024年', ['時は2024', '年です'], '2024|年'],
  ['用iPhone拍', ['我用', 'iPhone', '拍的'], '用|iPhone|拍'],
  ['2024年', ['2024\n年'], '2024\n年'],
  ['ภาษาไทย', ['ภาษา', 'ไทย'], 'ภาษา|ไทย'],
  ['ភាសាខ្មែរ', ['ភាសា', 'ខ្មែរ'], 'ភាសា|ខ្មែរ'],
  ['မြန်မာ', ['မြန်', 'မာ'], 'မြန်|မာ'],
  ['𠮷田', ['𠮷', '田'], '𠮷|田'],
])('%s is found across a break, although its script has no spaces', (query, texts, match) => {
  expect(found(query, ...texts)).toEqual([match]);
});

test('one search serves many queries over a long transcript', () => {
  const search = createSearch(
    Array.from({ length: 100_000 }, (_, start) => ({ start, end: start + 1, text: `Zeile ${start} ü` })),
  );
  expect(search('99999 u').map(({ cue, parts }) => ({ cue, parts }))).toEqual([
    { cue: 99_999, parts: [{ cue: 99_999, from: 6, to: 13 }] },
  ]);
  expect(search('e')).toHaveLength(200_000);
  expect(search('zeile')).toHaveLength(100_000);
});
