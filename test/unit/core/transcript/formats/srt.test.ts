import { expect, test } from 'vitest';
import { read, rowsOf, textsOf, warningsOf } from '@/test/unit/support/transcripts';

const FIRST = '00:00:01,000 --> 00:00:02,500';
const SECOND = '00:00:03,000 --> 00:00:04,000';
const TIDY = `1\n${FIRST}\none\n\n2\n${SECOND}\ntwo\nlines\n`;

test.each([
  ['CRLF', TIDY.replaceAll('\n', '\r\n')],
  ['CR', TIDY.replaceAll('\n', '\r')],
  ['doubled line ends', TIDY.replaceAll('\n', '\r\r\n')],
  ['trailing spaces', TIDY.replaceAll('\n', ' \n')],
  ['no blank lines', TIDY.replaceAll('\n\n', '\n')],
  ['no numbers', TIDY.replace(/^\d\n/gm, '')],
  ['odd numbers', TIDY.replace(/^1$/m, '#70').replace(/^2$/m, '3a.')],
  ['points', TIDY.replaceAll(',', '.')],
  ['short timestamps', TIDY.replace(FIRST, '0:01 --> 0:0:2,5')],
  ['a rewritten arrow', TIDY.replace(FIRST, '00: 00: 01,000 -> 00: 00: 02,500')],
  ['coordinates', TIDY.replace(FIRST, `${FIRST} X1:10 X2:90`)],
  ['cues out of order', `2\n${SECOND}\ntwo\nlines\n\n1\n${FIRST}\none`],
  ['a cue without text', `0\n${FIRST}\n\n\n\n${TIDY}`],
  ['two files joined', `\ufeff${TIDY.replace('\n2\n', '\n\ufeff1\n')}`],
])('%s', (_name, source) => {
  const transcript = read(source);
  expect(rowsOf(transcript)).toEqual([
    [1, 2.5, 'one'],
    [3, 4, 'two\nlines'],
  ]);
  expect(transcript.warnings).toEqual([]);
});

test('a title and a footer are skipped and reported', () => {
  const source = `Tides, part one\n\n${TIDY}\nEnd of file\n`;
  expect(textsOf(source)).toEqual(['one', 'two\nlines']);
  expect(warningsOf(read(source))).toEqual(['skippedBlock 1', 'skippedBlock 12']);
});

test('cues with broken or missing times are reported, and do not join the cue above', () => {
  const source = `1\n${FIRST}\none\n\n2\nno times\n\n3\n00:00:0x,000 --> 00:00:03,000\nbad times\n\n4\n${SECOND}\ntwo`;
  expect(textsOf(source)).toEqual(['one', 'two']);
  expect(warningsOf(read(source))).toEqual(['badTiming 5', 'badTiming 9']);
});

test.each([
  ['{\\an8}<font color="#ff0">top</font>', 'top'],
  ['a < b and c > d', 'a < b and c > d'],
  ['a<b and c>d', 'a<b and c>d'],
  ['<inaudible> <3 {sic}', '<inaudible> <3 {sic}'],
  ['R&D &amp; ?a=1&copy=2', 'R&D & ?a=1&copy=2'],
  ['cause --> effect', 'cause --> effect'],
  ['<I>up</I><br/>{b}down{/b}', 'up\ndown'],
  ['1984', '1984'],
  ['before\n\nafter', 'before\nafter'],
])('the text %j reads as %j', (payload, text) => {
  expect(textsOf(`1\n${FIRST}\n${payload}\n\n2\n${SECOND}\nnext`)).toEqual([text, 'next']);
});
