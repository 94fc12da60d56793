import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Failure } from '@/lib/core/util/failure';
import { LIMITS } from '@/lib/core/util/limits';
import { hlsSite, playlist } from './playlists';
import { fixture, fixtureRows, rowsOf, Site, vtt } from './site';

const readFirst = async (site: Site, path = 'main.m3u8') => (await site.open(path)).tracks[0].read();
const repeated = (line: string, count: number): string => playlist(`#EXTINF:4,\n${line}\n`.repeat(count));

test('a failed segment is counted, a silent one is not, and the rest is returned', async () => {
  const site = hlsSite({
    'text.m3u8': playlist('lost', 'page', 'header', 'blank', 'nothing', 'a'),
    page: '<!doctype html><html></html>',
    header: vtt([]),
    blank: '',
    nothing: new Failure('emptyAnswer'),
    a: vtt([[31, 32, 'Hi']]),
  });
  const { cues, missing } = await readFirst(site);
  expect([rowsOf(cues), missing]).toEqual([[[21, 22, 'Hi']], 2]);
});

test('if every segment fails, the first failure is thrown', async () => {
  const site = hlsSite({ 'text.m3u8': playlist('a', 'b'), a: new Failure('forbiddenAddress') });
  await expect(readFirst(site)).rejects.toMatchObject({ code: 'forbiddenAddress' });
});

test('encrypted subtitles are named as such', async () => {
  const site = hlsSite({ 'text.m3u8': playlist('#EXT-X-KEY:METHOD=AES-128,URI="key"', 'a') });
  await expect(readFirst(site)).rejects.toMatchObject({ code: 'encryptedTrack' });
});

test('a server that stops responding is not asked for every segment', async () => {
  const files = { a: vtt([[11, 12, 'Hi']]), slow: new Failure('timeout') };
  const site = hlsSite({ 'text.m3u8': playlist('a', ...Array(100).fill('slow')), ...files });
  expect(await readFirst(site)).toMatchObject({ cues: [{ text: 'Hi' }], missing: 100 });
  expect(site.requests.length).toBeLessThan(25);
});

test.each([
  [false, 12],
  [true, 4],
])('byte ranges are read when "the server ignores them" is %s, in %i requests', async (ignoresRanges, requests) => {
  const parts = Array.from({ length: 12 }, (_, index) => fixture(`hls-ts/en-${index}.vtt`));
  const lines = parts.flatMap(({ length }, index) => [`#EXT-X-BYTERANGE:${length}${index ? '' : '@0'}`, 'all']);
  const site = hlsSite({ 'text.m3u8': playlist(...lines), all: Buffer.concat(parts) });
  site.ignoresRanges = ignoresRanges;
  expect(await site.rows('main.m3u8')).toEqual(fixtureRows());
  expect(site.requests.filter(({ path }) => path === 'all')).toHaveLength(requests);
});

test('too many segments are refused before one is fetched', async () => {
  const site = hlsSite({ 'text.m3u8': repeated('a', 50_001) });
  await expect(readFirst(site)).rejects.toMatchObject({ code: 'tooManySegments' });
  expect(site.requests).toHaveLength(3);
});

test('the size limit holds for all segments together', async () => {
  const site = hlsSite({ 'text.m3u8': repeated('a', 1000), a: new Uint8Array(LIMITS.transcriptBytes / 4) });
  site.read = () => Promise.reject(new Failure('noCues'));
  await expect(readFirst(site)).rejects.toMatchObject({ code: 'tooLarge' });
  expect(site.requests.length).toBeLessThan(15);
});

test('variables cannot multiply a playlist past the size limit', async () => {
  const text = playlist(`#EXT-X-DEFINE:NAME="a",VALUE="${'x'.repeat(8000)}"`, '{$a}'.repeat(100_000));
  await expect(new Site({ text }).open('text')).rejects.toMatchObject({ code: 'tooLarge' });
});

test.each([
  ['dash/main.mpd', 'dash/main.mpd'],
  ['dash/main.mpd', 'dash/en-init.mp4'],
  ['dash/main.mpd', 'dash/en-1.m4s'],
  ['hls-ts/main.m3u8', 'hls-ts/main.m3u8'],
  ['hls-ts/main.m3u8', 'hls-ts/en.m3u8'],
  ['hls-fmp4/main.m3u8', 'hls-fmp4/init.mp4'],
])('%s with damage in %s gives valid cues or a named failure', async (main, path) => {
  const damage = fc.array(fc.tuple(fc.nat(fixture(path).length - 1), fc.nat(255)), { maxLength: 4 });
  const holds = fc.asyncProperty(damage, async (changes) => {
    const bytes = fixture(path);
    for (const [offset, value] of changes) bytes[offset] = value;
    try {
      const { tracks } = await new Site({ [path]: bytes }).open(main);
      const content = await tracks[0]?.read();
      return content?.cues.every(({ start, end }) => start >= 0 && end >= start && end < Infinity) ?? true;
    } catch (error) {
      return error instanceof Failure;
    }
  });
  await fc.assert(holds, { numRuns: 200 });
});
