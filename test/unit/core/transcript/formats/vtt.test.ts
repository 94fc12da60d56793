import { describe, expect, test } from 'vitest';
import { fixture, read, rowsOf, textsOf, warningsOf } from '@/test/unit/support/transcripts';

const FIRST = '00:01.000 --> 00:02.000';
const SECOND = '00:02.000 --> 00:03.000';
const vtt = (...lines: string[]): string => ['WEBVTT', '', ...lines].join('\n');

describe('by the standard', () => {
  test('a good cue loads after one without text and a run of blank lines', () => {
    expect(read(vtt(FIRST, '', '', '', '', SECOND, 'good'))).toMatchObject({ cues: [{ text: 'good' }], warnings: [] });
  });

  test('comments, styles and regions pass without a warning', () => {
    const source = vtt('STYLE', '::cue { color: red }', '', 'REGION', 'id:top', '', 'NOTE a --> b', '', FIRST, 'one');
    expect(read(source)).toMatchObject({ cues: [{ text: 'one' }], warnings: [] });
  });

  test('what is skipped is reported by line', () => {
    const source = vtt(
      FIRST,
      'one',
      '',
      'stray',
      '',
      '00:02,000 --> 00:03,000',
      'lost',
      '',
      '00:05.000 --> 00:04.000',
      'late',
    );
    expect(textsOf(source)).toEqual(['one', 'late']);
    expect(warningsOf(read(source))).toEqual(['skippedBlock 6', 'badTiming 8', 'endBeforeStart 11']);
  });

  test.each([
    ['a number', ['1', FIRST, 'one', ' ', '2', SECOND, 'two'], ['one', 'two']],
    ['a name', [FIRST, 'one', '\t', 'outro', SECOND, 'two'], ['one', 'two']],
    ['a comment', [FIRST, 'one', ' ', 'NOTE aside', ' ', SECOND, 'two'], ['one', 'two']],
    ['a number under an empty cue', [FIRST, ' ', '2', SECOND, 'two'], ['two']],
  ])('%s below a line of spaces is not text', (_name, lines, texts) => {
    expect(textsOf(vtt(...lines))).toEqual(texts);
  });
});

describe('leniently', () => {
  test.each([
    ['short timestamps', vtt('NOTE aside', '', '1.0 --> 2.0', '<v Host>one')],
    ['commas', vtt('intro', '00:00:01,000 --> 00:00:02,000', '<v Host>one')],
    ['a blank line above the signature', `\n${vtt(FIRST, '<v Host>one')}`],
    ['doubled line ends', vtt(FIRST, '<v Host>one').replaceAll('\n', '\r\r\n')],
  ])('%s', (_name, source) => {
    const transcript = read(source);
    expect(transcript.cues).toEqual([{ start: 1, end: 2, text: 'one', speaker: 'Host' }]);
    expect(warningsOf(transcript)).toEqual(['lenient WebVTT']);
  });
});

describe('rolling captions', () => {
  test('give each spoken word once, with its time', () => {
    const transcript = read(fixture('rolling.vtt'));
    expect(rowsOf(transcript)).toEqual([
      [0, 2, 'the art'],
      [2, 4, 'of tides'],
      [4, 5, 'yes'],
      [5, 6, 'yes'],
    ]);
    expect(transcript.cues[1]?.words).toEqual([
      { start: 2, end: 2.5, text: 'of' },
      { start: 2.5, end: 4, text: 'tides' },
    ]);
  });

  const inTurn = (...payloads: string[]): string =>
    vtt(...payloads.flatMap((payload, second) => [`00:0${second}.000 --> 00:0${second + 1}.000`, payload, '']));

  test('are recognised without word times, and keep their styles', () => {
    const { cues } = read(inTurn('a', 'a\nb', 'a\nb\n<i>c</i>', 'b\n<i>c\nd</i>'));
    expect(cues.map((cue) => cue.text)).toEqual(['a', 'b', 'c', 'd']);
    expect(cues[3]?.markup).toEqual([{ tag: 'i', children: ['d'] }]);
  });

  test('are not seen in lines that are really said twice', () => {
    expect(textsOf(inTurn('No.', 'No.', 'No.', 'No.\nNever.'))).toEqual(['No.', 'No.', 'No.', 'No.\nNever.']);
    expect(textsOf(inTurn('la<00:00.500> la', 'la<00:01.500> la'))).toEqual(['la la', 'la la']);
    expect(textsOf(inTurn('go', 'go\n<00:01.500>on'))).toEqual(['go', 'go\non']);
  });
});
