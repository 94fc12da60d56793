import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import messages from '@/locales/en.json';
import { FIXTURES, fixture, read } from '@/test/unit/support/transcripts';

const ROOT = join(import.meta.dirname, '../../..');

/** Runs the converter as npm does for a user who is in the fixtures folder. */
function convert(...args: string[]): { status: number | null; stdout: string; stderr: string } {
  return spawnSync(process.execPath, ['--import', 'tsx', 'scripts/transcript.ts', ...args], {
    cwd: ROOT,
    env: { ...process.env, INIT_CWD: FIXTURES },
    encoding: 'utf8',
  });
}

test('prints a line of JSON for each file, and goes on after a failure', () => {
  const { status, stdout } = convert('missing.srt', 'legacy', join(ROOT, 'package.json'), 'lecture.vtt');
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual([
    { file: 'missing.srt', error: 'There is no such file.' },
    { file: 'legacy', error: 'It is a folder, not a file.' },
    { file: join(ROOT, 'package.json'), error: messages.failure.unknownFormat },
    {
      file: 'lecture.vtt',
      format: 'vtt',
      encoding: 'utf-8',
      cues: [
        { start: 1, end: 3.5, text: 'Grüße aus Köln!', speaker: 'Host' },
        { start: 3.5, end: 6, text: 'Salz & Pfeffer,\nschön gemahlen.', speaker: 'Guest' },
      ],
      warnings: [],
    },
  ]);
  expect(status).toBe(1);
});

test('keeps warnings out of a converted file', () => {
  expect(convert('legacy/de.windows-1252.srt', '--to', 'vtt', '--language', 'de')).toMatchObject({
    status: 0,
    stdout: 'WEBVTT\nLanguage: de\n\n1\n00:00:01.000 --> 00:00:02.000\nGrüße\n',
    stderr: expect.stringContaining('It was read as windows-1252.'),
  });
});

test('untimed text has null times, reads back, and makes no subtitles', () => {
  const { stdout } = convert('notes.txt');
  expect(JSON.parse(stdout).cues).toEqual([{ start: null, end: null, text: 'The tide turns at 10:30 today.' }]);
  expect(read(stdout)).toMatchObject({ untimed: true, cues: read(fixture('notes.txt')).cues });
  expect(convert('notes.txt', '--to', 'srt')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('It has no times'),
  });
});

test('reads in the chosen encoding', () => {
  const result = convert('legacy/de.windows-1252.srt', '--to=txt', '--encoding=windows-1251');
  expect(result).toMatchObject({ status: 0, stdout: 'GrьЯe\n' });
});

test.each([
  [['lecture.srt', '--to', 'pdf'], '“pdf” is not an output format.'],
  [['lecture.srt', '--fast'], '--fast'],
  [[], 'Name at least one file.'],
])('explains the bad arguments %j', (args, message) => {
  const { status, stdout, stderr } = convert(...args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).toContain('Usage:');
});
