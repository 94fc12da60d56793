import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Failure } from '@/lib/core/util/failure';
import { type Row, rowsOf } from '../streams/site';
import { demoRows, FIXTURES, fixture, type Quirks, Server } from './server';

const CHAPTERS = demoRows('chapters').map(([start, , title]) => ({ start, title }));
const SERVERS: [string, Quirks][] = [
  ['honours ranges', {}],
  ['hides the size', { hidesSize: true }],
  ['ignores ranges', { ignoresRanges: true }],
  ['cuts answers short', { maxBytes: 1000 }],
];

/** For files whose muxer has not kept the ends of the cues: ffmpeg lengthens the last sample of each fragment. */
const withoutEnds = (rows: Row[]): unknown[] => rows.map(([start, , text]) => [start, text]);

describe.each(SERVERS)('from a server that %s', (_, quirks) => {
  test.each(['fragmented.mp4', 'wvtt.mp4'])('the fragments of %s have the English captions', async (name) => {
    expect(withoutEnds(await new Server(fixture(name), quirks).rows())).toEqual(withoutEnds(demoRows('en')));
  });

  test.each([
    ['lesson.mp4', ['en', 'de']],
    ['chapter-track.mov', ['en']],
    ['lesson.webm', ['en', 'de']],
    ['live.webm', ['en', 'de']],
    ['lesson.mkv', ['en', 'de']],
    ['lesson.mp3', []],
  ] as const)('%s has the title, chapters and captions of the lesson', async (name, languages) => {
    const server = new Server(fixture(name), quirks);
    const { title, chapters, tracks } = await server.open();
    expect({ title, chapters }).toEqual({ title: 'Why the sea has tides', chapters: CHAPTERS });
    expect(tracks).toMatchObject(languages.map((language) => ({ language, label: '', isDefault: language === 'en' })));
    for (const [index, language] of languages.entries()) {
      const { cues, missing } = await tracks[index].read();
      // ASS has hundredths of a second.
      const time = (seconds: number): unknown =>
        name === 'lesson.mkv' && language === 'de' ? expect.closeTo(seconds, 1) : seconds;
      expect(rowsOf(cues)).toEqual(demoRows(language).map(([start, end, text]) => [time(start), time(end), text]));
      expect(missing).toBe(0);
    }
    if (quirks.ignoresRanges) expect(server.requests).toBe(1);
  });

  test.each(['ttml.mp4', 'zlib.mkv'])('%s has the English captions', async (name) => {
    expect(await new Server(fixture(name), quirks).rows()).toEqual(demoRows('en'));
  });
});

test.each(['styled.mp4', 'styled.mkv'])('%s keeps its name, its forced flag and its styles', async (name) => {
  const { tracks } = await new Server(fixture(name)).open();
  expect(tracks[0]).toMatchObject({ label: 'Signs', language: '', isForced: true });
  const markup = ['Café ', { tag: 'i', children: ['crème'] }, ' and ', { tag: 'b', children: ['tea'] }];
  for (const track of tracks) expect((await track.read()).cues[0].markup).toEqual(markup);
});

test('WebVTT in Matroska keeps its settings and the times of its words', async () => {
  const { cues } = await (await new Server(fixture('styled.mkv')).open()).tracks[0].read();
  expect(cues).toMatchObject([{ settings: 'line:0' }, { start: 4 }, { words: [{ start: 4 }, { start: 5 }] }]);
});

test.each(['OggS\0\x02', 'RIFF\0\0\0\0WAVE', '<!doctype html>'])('%j costs one small request', async (head) => {
  const server = new Server([Buffer.from(head), 1e9]);
  expect(await server.open()).toEqual({ title: '', chapters: [], tracks: [] });
  expect([server.requests, server.sentBytes]).toEqual([1, 16_384]);
});

test.each(['lesson.mkv', 'live.webm', 'fragmented.mp4'])('a truncated %s gives its first cues', async (name) => {
  const bytes = fixture(name);
  const { tracks } = await new Server(bytes.subarray(0, bytes.length * 0.6)).open();
  const { cues, missing } = await tracks[0].read();
  expect(cues.length).toBeGreaterThan(3);
  expect(withoutEnds(rowsOf(cues))).toEqual(withoutEnds(demoRows('en').slice(0, cues.length)));
  expect(missing).toBeGreaterThan(0);
});

test('an MP4 that is cut off before its moov is damaged', async () => {
  await expect(new Server(fixture('lesson.mp4').subarray(0, 5000)).open()).rejects.toMatchObject({ code: 'malformed' });
});

test.each(readdirSync(FIXTURES))('a corrupted %s gives a result or a Failure', async (name) => {
  const original = fixture(name).subarray(0, name.endsWith('.mp3') ? 600 : undefined);
  const change = fc.tuple(
    fc.noBias(fc.nat(original.length - 1)),
    fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255)),
    fc.constantFrom(1, 1, 4, 8),
  );
  const expectFailure = (error: unknown): undefined => {
    if (!(error instanceof Failure)) throw error;
  };
  const cut = fc.option(fc.nat(original.length), { nil: undefined, freq: 2 });
  const property = fc.asyncProperty(
    fc.array(change, { maxLength: 30, size: 'max' }),
    cut,
    fc.boolean(),
    async (changes, length, hidesSize) => {
      const bytes = Buffer.from(original);
      for (const [offset, value, count] of changes) bytes.subarray(offset, offset + count).fill(value);
      const container = await new Server(bytes.subarray(0, length), { hidesSize }).open().catch(expectFailure);
      for (const track of container?.tracks ?? []) {
        const { cues = [] } = (await track.read().catch(expectFailure)) ?? {};
        expect(cues.filter(({ start, end }) => !(start >= 0 && end >= start && end < Infinity))).toEqual([]);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
