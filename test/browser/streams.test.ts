import { expect, test } from 'vitest';
import { reply } from '../harness/server';
import { mediaState, near, SITE, useWorld } from '../harness/world';
import { serveLiveHls } from '../unit/streams/live';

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

const starts = () =>
  panel.evaluate(() => [...document.querySelectorAll('[data-start]')].map(({ dataset }) => Number(dataset.start)));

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
