import { expect, test } from 'vitest';
import { read, rowsOf, warningsOf } from '@/test/unit/support/transcripts';

const json3 = (...events: unknown[]): string =>
  `{"events": [\n${events.map((event) => JSON.stringify(event)).join(',\n')}]}`;
const line = (tStartMs: number, utf8: string, more: object = {}): object => ({
  tStartMs,
  dDurationMs: 1000,
  segs: [{ utf8 }],
  ...more,
});

test('an automatic line has word times and ends where the next begins', () => {
  const transcript = read(
    json3(
      { tStartMs: 0, dDurationMs: 90_000, id: 1, wpWinPosId: 1 },
      { tStartMs: 500, dDurationMs: 4000, wWinId: 1, segs: [{ utf8: 'high' }, { utf8: ' tide', tOffsetMs: 320 }] },
      { tStartMs: 2490, wWinId: 1, aAppend: 1, segs: [{ utf8: '\n' }] },
      line(2500, 'today', { wWinId: 1 }),
      line(9000, 'later', { wWinId: 1 }),
    ),
  );
  expect(rowsOf(transcript)).toEqual([
    [0.5, 2.5, 'high tide'],
    [2.5, 3.5, 'today'],
    [9, 10, 'later'],
  ]);
  expect(transcript.cues[0]?.words).toEqual([
    { start: 0.5, end: 0.82, text: 'high' },
    { start: 0.82, end: 2.5, text: 'tide' },
  ]);
  expect(transcript.warnings).toEqual([]);
});

test('written cues may overlap and repeat, and their text is not markup', () => {
  expect(read(json3(line(0, '<b>&amp;'), line(500, 'no'), line(1500, 'no'))).cues).toEqual([
    { start: 0, end: 1, text: '<b>&amp;' },
    { start: 0.5, end: 1.5, text: 'no' },
    { start: 1.5, end: 2.5, text: 'no' },
  ]);
});

test('a karaoke line counts once', () => {
  const source = json3(
    line(0, 'row your boat', { wpWinPosId: 1 }),
    line(0, '\u200brow your boat', { wpWinPosId: 2 }),
    line(1000, 'row your boat', { wpWinPosId: 1 }),
    line(5000, 'row your boat', { wpWinPosId: 1 }),
  );
  expect(rowsOf(read(source))).toEqual([
    [0, 2, 'row your boat'],
    [5, 6, 'row your boat'],
  ]);
});

test('a cue without a duration lasts until the next', () => {
  const source = json3(line(0, 'a', { dDurationMs: undefined }), line(8000, 'b', { dDurationMs: undefined }));
  expect(rowsOf(read(source))).toEqual([
    [0, 8, 'a'],
    [8, 13, 'b'],
  ]);
});

test('damaged events are reported by line', () => {
  const transcript = read(json3(line(0, '"[,'), line(-5, 'early'), null, line(0, 'odd', { segs: 7 })));
  expect(transcript.cues).toHaveLength(1);
  expect(warningsOf(transcript)).toEqual(['badTiming 3', 'skippedBlock 4', 'skippedBlock 5']);
});
