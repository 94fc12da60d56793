import { expect, test } from 'vitest';
import { writeSrt, writeTxt, writeVtt } from '@/lib/core/transcript/write';
import { fixture, read, rowsOf } from '@/test/unit/support/transcripts';

const lecture = read(fixture('lecture.vtt'));

test('WebVTT keeps the language, speakers, styles and word times', () => {
  const rolling = read(fixture('rolling.vtt'));
  expect(read(writeVtt(lecture))).toEqual(lecture);
  expect(read(writeVtt(rolling))).toEqual(rolling);
});

test('SRT names the speaker in the text', () => {
  expect(writeSrt(lecture)).toBe(
    '1\n00:00:01,000 --> 00:00:03,500\nHost: Grüße aus <i>Köln</i>!\n\n' +
      '2\n00:00:03,500 --> 00:00:06,000\nGuest: Salz & Pfeffer,\nschön gemahlen.\n',
  );
});

test('plain text names the speaker at each change', () => {
  const cues = ['Host', 'Host', 'Guest'].map((speaker) => ({ start: 0, end: 1, text: 'a\nb', speaker }));
  expect(writeTxt({ cues })).toBe('Host: a b\na b\nGuest: a b\n');
});

test('times of a day and more are whole, and negative ones become zero', () => {
  const cues = [
    { start: -1, end: 0.9996, text: 'a' },
    { start: 86_399.5, end: 360_000.25, text: 'b' },
  ];
  expect(writeSrt({ cues })).toBe('1\n00:00:00,000 --> 00:00:01,000\na\n\n2\n23:59:59,500 --> 100:00:00,250\nb\n');
});

test.each([writeVtt, writeSrt])('%o lets no text pass for a cue or a tag', (write) => {
  const text = '<b>a</b> {\\an8}&lt;\n\n2\n00:00:05.000 --> 00:00:06.000\n0:07 -> 0:08';
  const transcript = read(write({ cues: [{ start: 0, end: 1, text }] }));
  expect(rowsOf(transcript)).toEqual([[0, 1, text.replace('\n\n', '\n')]]);
  expect(transcript.cues[0]?.markup).toBeUndefined();
});

test('no cues make an empty WebVTT file', () => {
  expect(writeVtt({ cues: [] })).toBe('WEBVTT\n\n');
});
