import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/util/limits';
import { failureOf, fixture, read, rowsOf, textsOf, warningsOf } from '@/test/unit/support/transcripts';

const turnsOf = (input: string | Uint8Array): unknown[] =>
  read(input).cues.map(({ start, speaker, text }) => [start, speaker, text]);
const turns = (first?: string, second?: string): unknown[] => [
  [3, first, 'High tide.'],
  [62, second, 'Already?'],
];

describe('typed times', () => {
  test.each([
    '0:03\nHigh tide.\n1:02\nAlready?',
    '0:03\n3 seconds\nHigh tide.\n1:02\n1 minute, 2 seconds\nAlready?',
    '0:03 High tide.\n1:02 - Already?',
    '(00:03) High tide. (01:02) Already?',
    '[00:03.000 --> 00:05.000]  High tide.\n[01:02.000 --> 01:04.000]  Already?',
    '00:03 --> 00:05 High tide.\n01:02 --> 01:04 Already?',
    '1\n00:00:03,000 00:00:05,000\nHigh tide.\n\n2\n00:01:02,000 00:01:04,000\nAlready?',
  ])('%j', (source) => {
    expect(turnsOf(source)).toEqual(turns());
  });

  test.each([
    'Host  0:03\nHigh tide.\n\nGuest 2  1:02\nAlready?',
    '[00:00:03] Host: High tide.\n[00:01:02] Guest 2: Already?',
    'Host (00:03):\nHigh tide.\nGuest 2 (01:02): Already?',
    'Host: [00:00:03] High tide.\nGuest 2: [00:01:02] Already?',
    '00:00:03 Host\nHigh tide.\n00:01:02 Guest 2\nAlready?',
    '0:03\tHost\tHigh tide.\n1:02\tGuest 2\tAlready?',
  ])('%j names its speakers', (source) => {
    expect(turnsOf(source)).toEqual(turns('Host', 'Guest 2'));
  });

  test('a range gives the end, and else the next start does', () => {
    expect(rowsOf(read('0:03–0:05 one\n0:10 two\n0:30 three'))).toEqual([
      [3, 5, 'one'],
      [10, 30, 'two'],
      [30, 35, 'three'],
    ]);
  });

  test.each(['txt', 'docx'])('a title in %s is kept as a note', (format) => {
    const transcript = read(fixture(`meeting.${format}`));
    expect(transcript).toMatchObject({ format, notes: [{ at: 1, text: 'Harbour meeting' }] });
    expect(transcript.cues).toEqual([
      { start: 1, end: 4, text: 'High tide.', speaker: 'Host' },
      { start: 4, end: 9, text: 'Already?', speaker: 'Guest' },
    ]);
    expect(warningsOf(transcript)).toEqual([`untimedStart ${format === 'txt' ? 3 : 2}`]);
  });
});

describe('other text', () => {
  test.each([
    'We meet at 10:30\nand leave at 11:15\nif the tide allows.',
    '10:30 is when we meet.\nBring boots.\n11:15 is too late.\nThe tide turns.',
    '1:30 pm suits me.\n1:45 pm does not.',
    '[Music]\nNote: the tide is high.\n<inaudible> then we left.',
  ])('%j stays as it is, untimed', (source) => {
    const { untimed, cues } = read(source);
    expect({ untimed, cues }).toEqual({
      untimed: true,
      cues: source.split('\n').map((text) => ({ start: 0, end: 0, text })),
    });
  });

  test('wrapped lines are joined, and names that are the rule become speakers', () => {
    const long = 'The tide comes in over the flats much faster than anyone';
    expect(turnsOf(`Host: ${long}\ncan walk.\n\nGuest: Really?`)).toEqual([
      [0, 'Host', `${long} can walk.`],
      [0, 'Guest', 'Really?'],
    ]);
  });
});

describe('a Word document', () => {
  const paragraph = (text: string): string => `<p><r><t>${text}</t></r></p>`;
  const docx = (body: string): Uint8Array => zipSync({ 'word/document.xml': strToU8(`<document>${body}</document>`) });

  test('may hold a table or captions', () => {
    const row = (...cells: string[]): string =>
      `<tr>${cells.map((cell) => `<tc>${paragraph(cell)}</tc>`).join('')}</tr>`;
    const table = docx(row('0:03', 'Host', 'High tide.') + row('1:02', 'Guest', 'Already?'));
    expect(turnsOf(table)).toEqual(turns('Host', 'Guest'));
    expect(textsOf(docx(['1', '0:0:1.0 --> 0:0:2.5', 'one'].map(paragraph).join('')))).toEqual(['one']);
  });

  test('is refused when cut off, and so is another archive', () => {
    expect(failureOf(docx(paragraph('High tide.')).subarray(0, 60)).code).toBe('malformed');
    expect(failureOf(zipSync({ 'notes.txt': strToU8('High tide.') })).code).toBe('binary');
  });

  test('is refused when it unpacks past the limit, whatever size it declares', () => {
    const archive = Buffer.from(
      zipSync({ 'word/document.xml': new Uint8Array(LIMITS.transcriptBytes + 1) }, { level: 1 }),
    );
    archive.writeUInt32LE(100, 22);
    archive.writeUInt32LE(100, archive.lastIndexOf('PK\x01\x02') + 24);
    expect(failureOf(archive).code).toBe('tooLarge');
  });
});
