import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cueFrom } from '@/lib/core/transcript/cue-text';
import { payloads } from './payloads';

const SPAN = { start: 0, end: 2 };

test.each(['', ' \n ', '<i></i>', '&nbsp;', '<v Host>', '\u200b'])('%j has no text', (payload) => {
  expect(cueFrom(SPAN, payload)).toBeUndefined();
});

test.each([
  ['  two   spaces \n\n next ', 'two spaces\nnext'],
  ['&lt;b&gt; &amp;amp; &#x1F3AC;', '<b> &amp; 🎬'],
  ['<c.yellow>a </c> <script>b</script>', 'a b'],
  ['<rt>outside ruby</rt>', 'outside ruby'],
])('%j is the plain text %j', (payload, text) => {
  expect(cueFrom(SPAN, payload)).toEqual({ ...SPAN, text });
});

test('styles nest, and a reading stays out of the text', () => {
  expect(cueFrom(SPAN, '<b>in <lang ja><ruby>潮<rt>しお</ruby></lang></b> <u>now')).toEqual({
    ...SPAN,
    text: 'in 潮 now',
    markup: [
      {
        tag: 'b',
        children: [
          'in ',
          {
            tag: 'lang',
            language: 'ja',
            children: [{ tag: 'ruby', children: ['潮', { tag: 'rt', children: ['しお'] }] }],
          },
        ],
      },
      ' ',
      { tag: 'u', children: ['now'] },
    ],
  });
});

test('voices become the speaker', () => {
  expect(cueFrom(SPAN, '<v.loud Q &amp; A>Why?</v>\n<v Guest>Because.')?.speaker).toBe('Q & A, Guest');
});

test('timestamps time the words', () => {
  expect(cueFrom(SPAN, 'the<00:00:00.539><c> art</c>')).toEqual({
    ...SPAN,
    text: 'the art',
    words: [
      { start: 0, end: 0.539, text: 'the' },
      { start: 0.539, end: 2, text: 'art' },
    ],
  });
});

test('word times stay in order and inside the cue', () => {
  const words = cueFrom(SPAN, '<00:01.000>a <00:00.500>b <09:00.000>c')?.words;
  expect(words?.map(({ start, end }) => [start, end])).toEqual([
    [1, 1],
    [1, 2],
    [2, 2],
  ]);
});

test('a cue with only word times is read as it is with an empty tag after them', () => {
  const span = { start: 1, end: 3 };
  fc.assert(
    fc.property(payloads, (text) => void expect(cueFrom(span, text)).toEqual(cueFrom(span, `${text}<c>`))),
    { seed: 1, numRuns: 5000 },
  );
});
