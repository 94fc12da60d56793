import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXPORTS, fileNameFor } from '@/lib/core/export/formats';
import { readTranscript } from '@/lib/core/transcript/read';

const article = (cues, more = {}) => ({
  title: 'Talk',
  language: 'en',
  cues,
  inserts: [],
  untimed: false,
  linkTo: (time) => `https://a.test/x_(1)?a=1&b=2#t=${time}`,
  words: { language: 'en', description: 'Description', note: 'Note', origin: '' },
  ...more,
});
const saying = (text, speaker) => article([{ start: 1, end: 2, text, speaker }]);

describe('text stays text', () => {
  test.each(['=SUM(A1)', '+1', '-1', '@a', ' \t=1', '＝1'])('in CSV, %j is no formula', (text) => {
    expect(EXPORTS.csv.write(saying(text, text))).toContain(`1,2,"'${text}","'${text}"`);
  });

  test('in HTML, no field becomes markup', () => {
    const evil = '"><script>1</script>';
    const page = EXPORTS.html.write(
      article([{ start: 1, end: 2, text: evil, speaker: evil }], {
        title: evil,
        inserts: [{ kind: 'chapter', at: 0, text: evil }],
      }),
    );
    expect(page).not.toContain('<script');
    expect(page).toContain('href="https://a.test/x_(1)?a=1&amp;b=2#t=1"');
  });

  test.each([
    ['[a](javascript:1) ![b](c) <img>', String.raw`\[a\](javascript:1) !\[b\](c) \<img\>`],
    ['# one\n- two', String.raw`\# one - two`],
    ['1. see https://a.test &amp;', String.raw`1\. see https\://a.test \&amp;`],
  ])('in Markdown, %j is escaped', (text, escaped) => {
    expect(EXPORTS.md.write({ ...saying(text), untimed: true })).toBe(`# Talk\n\n${escaped}\n`);
  });

  test('a link in Markdown cannot be closed by its URL', () => {
    expect(EXPORTS.md.write(saying('Hi'))).toContain('[0:01](https://a.test/x_%281%29?a=1&b=2#t=1) Hi');
  });
});

test('JSON reads back as it was written', () => {
  const text = fc.stringMatching(/^[a-zé<>&"\\{}]{1,8}( [a-z-]{1,8}){0,3}$/);
  const cue = fc.record({
    start: fc.nat(9999),
    length: fc.integer({ min: 1, max: 9 }),
    text,
    speaker: fc.option(fc.constantFrom('Host', 'Guest'), { nil: undefined }),
  });
  const property = fc.property(fc.uniqueArray(cue, { minLength: 1, selector: ({ start }) => start }), (made) => {
    const cues = made
      .map(({ length, ...rest }) => ({ ...rest, end: rest.start + length }))
      .sort((a, b) => a.start - b.start);
    expect(readTranscript(new TextEncoder().encode(EXPORTS.json.write(article(cues)))).cues).toEqual(cues);
  });
  fc.assert(property, { seed: 9, numRuns: 200 });
});

test('a file name is safe on every system', () => {
  expect(fileNameFor({ title: '../a/b: "c"?\n', language: 'de' }, 'srt')).toBe('a b c.de.srt');
  expect(fileNameFor({ title: '...', language: '' }, 'txt')).toBe('transcript.txt');
});
