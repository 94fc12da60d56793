import { expect, test } from 'vitest';
import { fixture, read, rowsOf, warningsOf } from '@/test/unit/support/transcripts';

const event = (text: string, start = '0:00:01.00'): string => `Dialogue: 0,${start},0:00:03.00,Sung,,0,0,0,,${text}\n`;

test('ASS has speakers and a header', () => {
  expect(read(fixture('lecture.ass'))).toMatchObject({
    metadata: { Title: 'Gewürze' },
    cues: [{ speaker: 'Host' }, { speaker: 'Guest' }],
  });
});

test('ASS karaoke gives words in the style of the line, and a drawing gives nothing', () => {
  const styles = '[V4+ Styles]\nFormat: Name, Italic\nStyle: Sung,-1\n[Events]\n';
  const { cues } = read(styles + event('{\\k50}Row, {\\kf100\\blur2}row') + event('{\\p1}m 0 0 l 9 9{\\p0}'));
  expect(cues).toHaveLength(1);
  expect(cues[0]?.markup?.[0]).toEqual({ tag: 'i', children: ['Row,'] });
  expect(cues[0]?.words).toEqual([
    { start: 1, end: 1.5, text: 'Row,' },
    { start: 1.5, end: 2.5, text: 'row' },
  ]);
});

test('LRC applies its offset, repeats a line with its word times, and ends one at an empty stamp', () => {
  const transcript = read(fixture('song.lrc'));
  expect(transcript).toMatchObject({ format: 'lrc', metadata: { Title: 'Tides' }, warnings: [] });
  expect(rowsOf(transcript)).toEqual([
    [1, 4, 'High tide'],
    [4, 6, 'Low water'],
    [10, 16, 'High tide'],
  ]);
  expect(transcript.cues[2]?.words).toEqual([
    { start: 10, end: 11, text: 'High' },
    { start: 11, end: 11.5, text: 'tide' },
  ]);
});

test('automatic srv3 has word times and is marked as generated', () => {
  const body = '<p t="0" d="4000" w="1"><s>high</s><s t="300"> tide</s></p><p t="2000" d="900" w="1"><s>now</s></p>';
  expect(read(`<timedtext><body>${body}</body></timedtext>`)).toMatchObject({
    generated: true,
    cues: [{ end: 2, words: [{ start: 0 }, { start: 0.3 }] }, { text: 'now' }],
  });
});

test.each([
  ['ass', `${event('good')}${event('bad', 'soon')}stray`, ['badTiming 2', 'skippedBlock 3']],
  ['sbv', '0:00:01.000,0:00:02.000\ngood\n\n0:00:0x.000,0:00:04.000\nbad', ['badTiming 4']],
  ['lrc', '[00:01.00]good\n[00:0x.00]bad\n[00:03.00]\nstray', ['badTiming 2', 'skippedBlock 4']],
  ['youtube-srv1', '<transcript><text start="1">good</text>\n<text>bad</text></transcript>', ['badTiming 2']],
  ['youtube-srv3', '<timedtext><p t="1">good</p>\n<p t="x">bad</p></timedtext>', ['badTiming 2']],
])('%s reports what it skips', (format, source, warnings) => {
  const transcript = read(source);
  expect(transcript).toMatchObject({ format, cues: [{ text: 'good' }] });
  expect(warningsOf(transcript)).toEqual(warnings);
});

test.each([
  ['WEBVTT\n\n', '.'],
  ['', ','],
])('notes after %j keep their place', (header, point) => {
  const cue = (second: number): string => `00:0${second}${point}000 --> 00:0${second + 1}${point}000\ntext\n\n`;
  expect(read(`${header}${cue(1)}NOTE\nbetween\n\n${cue(4)}NOTE last`).notes).toEqual([
    { at: 4, text: 'between' },
    { at: 5, text: 'last' },
  ]);
});

test('WebVTT keeps its header and its settings', () => {
  expect(read('WEBVTT - Tides\nKind: captions\n\n00:01.000 --> 00:02.000  line:0 align:start\none')).toMatchObject({
    metadata: { Title: 'Tides', Kind: 'captions' },
    cues: [{ settings: 'line:0 align:start' }],
  });
});
