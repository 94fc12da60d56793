import { expect, onTestFinished, test } from 'vitest';
import { openStream } from '@/lib/core/streams/open-stream';
import { Failure } from '@/lib/core/util/failure';
import { serveLiveHls } from '@/test/harness/live-hls';
import { TestServer } from '@/test/harness/server';
import { hlsSite, MAIN, playlist } from './playlists';
import { fixtureRows, ORIGIN, rowsOf, Site, vtt } from './site';

test.each(['hls-ts/main.m3u8', 'hls-fmp4/main.m3u8', 'dash/main.mpd'])('%s gives both tracks whole', async (path) => {
  const stream = await new Site().open(path);
  expect(stream).toMatchObject({
    isLive: false,
    isMain: true,
    duration: 24,
    tracks: [
      { label: 'English', language: 'en', kind: 'subtitles', isDefault: true },
      { label: 'Deutsch', language: 'de', kind: 'subtitles', isDefault: false },
    ],
  });
  const contents = await Promise.all(stream.tracks.map((track) => track.read()));
  expect(contents.map(({ cues, missing }) => [rowsOf(cues), missing])).toEqual([
    [fixtureRows(), 0],
    [fixtureRows('Zeile'), 0],
  ]);
});

test.each(['', '<html></html>', 'WEBVTT\n', '{"MPD": 1}'])('%j is not a stream', async (text) => {
  await expect(new Site({ 'a.m3u8': text }).open('a.m3u8')).rejects.toMatchObject({ code: 'notAStream' });
});

test('a main playlist names its parts, relative to where a redirect led, and fetches no segment', async () => {
  const site = new Site();
  const stream = await openStream(`${ORIGIN}moved`, {
    read: site.read,
    fetch: (url) => site.fetch(url.replace('moved', 'hls-ts/main.m3u8')),
  });
  expect(stream.parts).toEqual(['en', 'de', 'video'].map((name) => `${ORIGIN}hls-ts/${name}.m3u8`));
  expect(site.requests.map(({ path }) => path)).toEqual(['hls-ts/main.m3u8', 'hls-ts/video.m3u8']);
});

test('a lone media playlist has no tracks', async () => {
  const stream = await new Site().open('hls-ts/video.m3u8');
  expect(stream).toEqual({ isLive: false, duration: 24, isMain: false, parts: [], tracks: [] });
});

test('a track in several groups is listed once, and captions inside the picture are not listed', async () => {
  const main = `${MAIN}
#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="mirror",NAME="English",LANGUAGE="en",URI="mirror.m3u8"
#EXT-X-MEDIA:TYPE=CLOSED-CAPTIONS,GROUP-ID="cc",NAME="CC1",INSTREAM-ID="CC1"
#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="__proto__",NAME="Full, SDH",CHARACTERISTICS="public.accessibility.describes-music-and-sound",URI="sdh.m3u8"`;
  const { tracks } = await hlsSite({ 'main.m3u8': `\ufeff${main.replaceAll('\n', '\r\n')}` }).open('main.m3u8');
  expect(tracks).toMatchObject([{ label: 'English' }, { label: 'Full, SDH', language: '', kind: 'captions' }]);
});

test('variables are filled in, from the URL and across playlists', async () => {
  const site = hlsSite({
    'main.m3u8?key=k': MAIN.replace('\n', '\n#EXT-X-DEFINE:QUERYPARAM="key"\n'),
    'text.m3u8': playlist('#EXT-X-DEFINE:IMPORT="key"', '#EXT-X-DEFINE:NAME="file",VALUE="a"', '{$file}?{$key}'),
    'a?k': vtt([[11, 12, 'Hello']]),
  });
  expect(await site.rows('main.m3u8?key=k')).toEqual([[1, 2, 'Hello']]);
});

test('a stream of which no playlist loads fails with the first cause', async () => {
  const site = hlsSite({ 'video.m3u8': new Failure('timeout') });
  await expect(site.open('main.m3u8')).rejects.toMatchObject({ code: 'timeout' });
});

test('a live stream lists its tracks, and has a duration once it ends', async () => {
  const server = new TestServer();
  await server.start();
  onTestFinished(() => server.stop());
  const url = `http://127.0.0.1:${server.httpPort}/live/main.m3u8`;
  const live = serveLiveHls(server, url);
  const tools = {
    read: new Site().read,
    fetch: async (part: string) => ({ bytes: new Uint8Array(await (await fetch(part)).arrayBuffer()), url: part }),
  };
  const stream = await openStream(url, tools);
  expect(stream).toMatchObject({ isLive: true, duration: undefined, tracks: [{ language: 'en' }] });
  for (let step = 0; step < 8; step++) live.advance();
  expect(await openStream(url, tools)).toMatchObject({ isLive: false, duration: 10 });
});

test('a forced HLS track is marked', async () => {
  const forced = '#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="text",NAME="Signs",LANGUAGE="en",FORCED=YES,URI="signs.m3u8"';
  const { tracks } = await hlsSite({ 'main.m3u8': MAIN.replace('\n', `\n${forced}\n`) }).open('main.m3u8');
  expect(tracks).toMatchObject([
    { id: 'en:subtitles:Signs:forced', isForced: true },
    { id: 'en:subtitles:English', isForced: false },
  ]);
});
