import { expect, test } from 'vitest';
import { Failure } from '@/lib/core/util/failure';
import { fragment, initSegment, words } from '@/test/unit/core/streams/boxes';
import { hlsSite, playlist, transportStream } from './playlists';
import { type Files, fixture, ttml, vtt } from './site';

const ROLLOVER = 2 ** 33;
const map = (ticks: number, local = '00:00:00.000'): string => `LOCAL:${local},MPEGTS:${ticks}`;
const rows = (files: Files) => hlsSite({ 'text.m3u8': playlist('a'), ...files }).rows('main.m3u8');

test.each([
  ['a map ahead of the media', vtt([[1, 2, 'Hi']], map(990_000)), 2],
  ['a map with a local time', vtt([[3601, 3602, 'Hi']], map(900_000, '01:00:00.000')), 1],
  ['a map with a short local time', vtt([[61, 62, 'Hi']], map(900_000, '01:00.000')), 1],
  ['no map', vtt([[11, 12, 'Hi']]), 1],
])('%s', async (_, a, start) => {
  expect(await rows({ a })).toEqual([[start, start + 1, 'Hi']]);
});

test('words move with their cue, and what precedes the media is cut off', async () => {
  const a = vtt([
    [1, 2, 'Gone'],
    [9, 12, 'one <00:00:11.000>two'],
  ]);
  const { tracks } = await hlsSite({ 'text.m3u8': playlist('a'), a }).open('main.m3u8');
  expect((await tracks[0].read()).cues).toMatchObject([{ start: 0, end: 2, words: [{ start: 0 }, { start: 1 }] }]);
});

test.each([
  ['MPEG-TS with B-frames', playlist('v'), transportStream([459_000, 450_000]), 450_000],
  ['MPEG-TS whose first frame is not the earliest', playlist('v'), transportStream(459_000, 450_000), 450_000],
  [
    'packed audio',
    playlist('v'),
    Buffer.concat([Buffer.from('ID3 com.apple.streaming.transportStreamTimestamp\0'), words(0, 450_000)]),
    450_000,
  ],
  ['fragmented MP4', playlist('#EXT-X-MAP:URI="hls-fmp4/init.mp4"', 'v'), fixture('hls-fmp4/video-3.m4s'), 540_000],
  [
    'MP4 with a clock past 33 bits',
    playlist('#EXT-X-MAP:URI="init"', 'v'),
    fragment(1000 * ROLLOVER + 450_000, []),
    450_000,
  ],
])('the clock is read from %s', async (_, video, v, ticks) => {
  const a = vtt([[1, 2, 'Hi']], map(ticks + 45_000));
  expect(await rows({ 'video.m3u8': video, init: initSegment('wvtt', 90_000), v, a })).toEqual([[1.5, 2.5, 'Hi']]);
});

test('the clock may roll over', async () => {
  const found = await rows({
    'video.m3u8': playlist('v'),
    'text.m3u8': playlist('a', 'b'),
    v: transportStream(ROLLOVER - 90_000, 0),
    a: vtt([[1, 2, 'Before']], map(ROLLOVER - 90_000)),
    b: vtt([[1, 2, 'After']], map(270_000)),
  });
  expect(found).toEqual([
    [1, 2, 'Before'],
    [5, 6, 'After'],
  ]);
});

test('each discontinuity has a clock of its own', async () => {
  const found = await rows({
    'video.m3u8': playlist('v', '#EXT-X-DISCONTINUITY', 'ad', '#EXT-X-DISCONTINUITY', 'w'),
    'text.m3u8': playlist('a', '#EXT-X-DISCONTINUITY', '#EXT-X-GAP', 'none', '#EXT-X-DISCONTINUITY', 'b'),
    v: transportStream(900_000),
    w: transportStream(90_000),
    a: vtt([[1, 2, 'One']], map(900_000)),
    b: vtt([[1, 2, 'Two']], map(135_000)),
  });
  expect(found).toEqual([
    [1, 2, 'One'],
    [9.5, 10.5, 'Two'],
  ]);
});

test('TTML in MP4 is on the clock of the media', async () => {
  const found = await rows({
    'text.m3u8': playlist('#EXT-X-MAP:URI="init"', 'a'),
    init: initSegment('stpp', 1),
    a: fragment(10, [{ duration: 4, data: Buffer.from(ttml([[11, 12, 'Hi']])) }]),
  });
  expect(found).toEqual([[1, 2, 'Hi']]);
});

test.each([
  ['is encrypted', { 'video.m3u8': playlist('#EXT-X-KEY:METHOD=AES-128,URI="key"', 'v'), v: transportStream(0) }],
  ['is refused', { 'video.m3u8': playlist('v'), v: new Failure('httpStatus', '403') }],
  ['is too large', { 'video.m3u8': playlist('v'), v: new Failure('tooLarge') }],
  ['is noise', { 'video.m3u8': playlist('v'), v: 'noise' }],
  ['has no playlist', { 'video.m3u8': new Failure('unreachable') }],
])('the map alone serves where the media %s', async (_, files) => {
  expect(await rows({ ...files, a: vtt([[1, 2, 'Hi']], map(900_000)) })).toEqual([[1, 2, 'Hi']]);
});

test.each([
  ['go on counting', vtt([[5, 6, 'Hi']], map(900_000)), 5],
  ['count from 0 again', vtt([[1, 2, 'Hi']], map(900_000)), 5],
  ['count from their map', vtt([[3601, 3602, 'Hi']], map(900_000, '01:00:00.000')), 5],
  ['follow an unknown clock', vtt([[3601, 3602, 'Hi']]), 4],
])('without the media, cues that %s after a discontinuity land in their segment', async (_, b, start) => {
  const files = { 'text.m3u8': playlist('a', '#EXT-X-DISCONTINUITY', 'b'), a: vtt([]), b };
  expect(await rows(files)).toEqual([[start, start + 1, 'Hi']]);
});

const HEADER = vtt([], map(990_000));
const BARE_CUE = '00:01.000 --> 00:02.000\nHi\n';

test.each([
  ['has no header', HEADER, BARE_CUE, 2],
  ['follows a header with no final line break', HEADER.trim(), BARE_CUE, 2],
  ['has a header with no map', HEADER, vtt([[1, 2, 'Hi']]), 2],
  ['has a map of its own', HEADER, vtt([[1, 2, 'Hi']], map(1_080_000)), 3],
  ['is whole, and the shared header is lost', new Failure('timeout'), vtt([[1, 2, 'Hi']], map(900_000)), 1],
])('with EXT-X-MAP, a WebVTT segment that %s is timed', async (_, header, a, start) => {
  const text = playlist('#EXT-X-MAP:URI="header"', 'a');
  expect(await rows({ 'text.m3u8': text, header, a })).toEqual([[start, start + 1, 'Hi']]);
});

test('a shared WebVTT header is fetched once, and a segment that needs it fails with it', async () => {
  const files = { 'text.m3u8': playlist('#EXT-X-MAP:URI="header"', 'a', 'silent'), a: BARE_CUE, silent: '' };
  const site = hlsSite({ ...files, header: HEADER });
  expect(await (await site.open('main.m3u8')).tracks[0].read()).toMatchObject({ cues: [{ start: 2 }], missing: 0 });
  expect(site.requests.filter(({ path }) => path === 'header')).toHaveLength(1);
  const { tracks } = await hlsSite({ ...files, header: new Failure('timeout') }).open('main.m3u8');
  expect(await tracks[0].read()).toEqual({ cues: [], missing: 1 });
});
