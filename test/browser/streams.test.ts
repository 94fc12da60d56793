import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serveLiveHls } from '../harness/live-hls';
import { reply } from '../harness/server';
import { startsIn } from '../harness/transcripts';
import { mediaState, near, SITE, useWorld } from '../harness/world';

const { server, panel, open } = useWorld();

const LINES = Array.from({ length: 8 }, (_, index) => `Stream line ${index + 1}.`);
const FILM = '<video id="film" title="Stream" controls width="320" height="180"></video>';
const fixture = (path) => `/fixtures/streams/${path}`;

const hls = (
  address,
  { subtitles = true, ...config } = {},
) => `${FILM}<script src="/npm/hls.js/dist/hls.min.js"></script><script>
  window.hls = new Hls(${JSON.stringify(config)});
  hls.on(Hls.Events.SUBTITLE_TRACKS_UPDATED, () => { hls.subtitleTrack = ${subtitles ? 0 : -1}; });
  hls.loadSource('${address}');
  hls.attachMedia(film);
</script>`;

const dash = (address) => `${FILM}<script src="/npm/dashjs/dist/modern/umd/dash.all.min.js"></script>
  <script>dashjs.MediaPlayer().create().initialize(film, '${address}', false)</script>`;

const starts = startsIn(panel);

test.each([
  ['hls.js', hls(fixture('hls-fmp4/main.m3u8'), { subtitles: false })],
  ['dash.js', dash(fixture('dash/main.mpd'))],
])('with %s, the whole subtitle track is there before playback, each cue once and on time', async (_, markup) => {
  const page = await open(markup);
  await expect.poll(panel.tracks).toEqual(['English', 'Deutsch']);
  await expect.poll(panel.cues).toEqual(LINES);
  await expect.poll(panel.text).not.toContain('Partial');
  await expect.poll(starts).toEqual(LINES.map((_, index) => near(0.5 + index * 3)));
  await panel.clickCue('line 7');
  await expect.poll(() => page.evaluate(mediaState)).toMatchObject({ time: near(18.5) });
  await panel.set('Track', 'Deutsch');
  await expect.poll(panel.activeCues).toEqual(['Zeile 7.']);
});

test('where the playlist cannot be read again, the player’s cues are collected and called partial', async () => {
  const once = `${SITE}${fixture('hls-fmp4/once.m3u8')}`;
  server.route(once, (request, response) => {
    server.route(once, reply('Used', { status: 403 }));
    reply('', { status: 302, headers: { Location: 'main.m3u8' } })(request, response);
  });
  const page = await open(hls(once, { maxBufferLength: 4, maxMaxBufferLength: 4 }));
  await expect.poll(panel.cues).toContain('Stream line 1.');
  expect(await panel.text()).toContain('Partial transcript');
  expect(await panel.cues()).not.toContain('Stream line 8.');
  await panel.set('Seek', 21);
  await expect.poll(panel.cues).toEqual(expect.arrayContaining(['Stream line 1.', 'Stream line 8.']));
  expect(await page.evaluate(() => hls.subtitleTrack)).toBe(0);
});

test.each([
  ['a length', false],
  ['no end', true],
])(
  'a live stream with %s shows "Live" and a window, its transcript grows, and "Go live" goes there',
  async (_, liveDurationInfinity) => {
    const live = serveLiveHls(server, `${SITE}/live/main.m3u8`);
    const page = await open(hls('/live/main.m3u8', { liveDurationInfinity }));
    const windowEnd = () => panel.evaluate(() => Number(document.querySelector('[aria-label=Seek]')?.max));
    await expect.poll(() => panel.texts('.live')).toEqual(['Live']);
    await expect.poll(panel.cues).toContain('Stream line 3.');
    expect(await panel.cues()).not.toContain('Stream line 5.');
    live.advance();
    live.advance();
    await expect.poll(windowEnd).toEqual(near(14));
    await panel.click('Go live');
    await expect.poll(async () => (await page.evaluate(mediaState)).time).toBeGreaterThanOrEqual(12);
    await expect.poll(panel.cues).toEqual(expect.arrayContaining(['Stream line 3.', 'Stream line 5.']));
    expect((await panel.read('Seek')).spoken).toMatch(/behind live$/);
  },
);

test('the transcript follows the stream that is loaded, also back again, by query, and after 250 other downloads', async () => {
  const folder = fixture('hls-fmp4');
  server.route(`${SITE}${folder}/play.m3u8`, (request, response, { searchParams }) => {
    const playlist = readFileSync(`test${folder}/main.m3u8`, 'utf8').replace(
      '"English"',
      `"Episode ${searchParams.get('id')}"`,
    );
    reply(playlist)(request, response);
  });
  const page = await open(`${FILM}<script src="/npm/hls.js/dist/hls.min.js"></script><script>
    performance.setResourceTimingBufferSize(0);
    window.show = (id) => {
      window.hls?.destroy();
      window.hls = new Hls();
      hls.on(Hls.Events.MANIFEST_PARSED, () => hls.attachMedia(film));
      hls.loadSource('${folder}/play.m3u8?id=' + id);
    };</script>`);
  for (const id of [1, 2, 1]) {
    await page.evaluate((episode) => show(episode), id);
    await expect.poll(panel.tracks).toEqual([`Episode ${id}`, 'Deutsch']);
  }
});

test('a broadcast that has ended is a recording', async () => {
  const live = serveLiveHls(server, `${SITE}/live/main.m3u8`);
  const page = await open(hls('/live/main.m3u8'));
  await expect.poll(() => panel.texts('.live')).toEqual(['Live']);
  for (let segment = 0; segment < 8; segment++) live.advance();
  await expect.poll(() => page.evaluate(() => hls.latestLevelDetails.live)).toBe(false);
  await page.evaluate(() => void Object.assign(film, { currentTime: film.duration - 1 }));
  await expect.poll(() => panel.texts('.live')).toEqual([]);
});
