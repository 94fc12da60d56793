import { expect, test } from 'vitest';
import { captions, FIRST_CUE, iframe, LESSON, quoted, track, video } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { CUES, demoCues, srt } from '../harness/real-players';
import { json, reply } from '../harness/server';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, closePanel, setPreferences } = world;

const bare = (title = 'Lesson', src = LESSON) => video(title, '', src);
const fetching = (...urls) =>
  `<script>for (const url of ${JSON.stringify(urls)}) fetch(url).then((response) => response.text())</script>`;
const download = (page, url, init = {}) =>
  page.evaluate((...request) => fetch(...request).then((response) => response.text()), url, init);
const TEXTS = CUES.map(({ text }) => text);
const origins = () =>
  panel.evaluate(() => [...document.querySelectorAll('.transcript-tools optgroup')].map(({ label }) => label));
const NONE = 'This player has no caption track.';

test('captions that a script has downloaded are found, and so is a later language, until the media changes', async () => {
  server.route(
    `${SITE}/api/transcript/7`,
    json({
      data: { cues: CUES.map(({ start, end, text }) => ({ startMs: start * 1000, endMs: end * 1000, content: text })) },
    }),
  );
  server.route(`${SITE}/x/8c1f`, reply(srt(demoCues('lesson.de')), { type: 'text/vtt' }));
  server.route(`${SITE}/x/next.srt`, reply(srt([{ start: 1, end: 4, text: 'The next film.' }])));
  await closePanel();
  // More downloads than the browser's own list keeps.
  const page = await open(
    `${bare()}<script>performance.setResourceTimingBufferSize(0)</script>${fetching('/api/transcript/7')}`,
  );
  await world.reloadPanel();
  await expect.poll(panel.cues).toEqual(TEXTS);
  expect([
    await origins(),
    await page.evaluate(() => [fetch, XMLHttpRequest.prototype.open].every((own) => /native code/.test(own))),
  ]).toEqual([['Downloaded by the page'], true]);

  await download(page, '/x/8c1f');
  await expect.poll(panel.tracks).toEqual(['English', 'German']);

  await page.evaluate(async () => {
    await (await fetch('/x/next.srt')).text();
    document.querySelector('video').src = '/media/recap.webm';
  });
  await expect.poll(panel.cues).toEqual(['The next film.']);
  expect(await panel.tracks()).toHaveLength(1);
  await page.evaluate(() => {
    document.querySelector('video').outerHTML = '<video src="/fixtures/sign.webm" controls title="Third"></video>';
  });
  await expect.poll(panel.text).toContain(NONE);
});

test('captions that are fetched ahead wait for the next media', async () => {
  const next = CUES.map((cue) => ({ ...cue, text: `Next. ${cue.text}` }));
  server.route(`${SITE}/x/k1.srt`, reply(srt(CUES)));
  server.route(`${SITE}/x/k2.srt`, reply(srt(next)));
  const page = await open(bare() + fetching('/x/k1.srt'));
  await panel.click('Play');
  await expect.poll(async () => (await panel.state()).time).toBeGreaterThan(1);
  await download(page, '/x/k2.srt');
  await expect.poll(() => server.requestsTo('k2.srt').length).toBe(2);
  const { time } = await panel.state();
  await expect.poll(async () => (await panel.state()).time).toBeGreaterThan(time + 3);
  expect([await panel.tracks(), await panel.cues()]).toEqual([['English'], TEXTS]);
  await page.evaluate(() => document.querySelector('video').setAttribute('src', '/media/lesson.webm?next'));
  await expect.poll(panel.cues).toEqual(next.map(({ text }) => text));
});

test('each of two players gets its own file, and the host’s download serves a player in a frame', async () => {
  await open(bare() + bare('Recap', '/media/recap.webm') + fetching('/media/recap.en.vtt', '/media/lesson.en.vtt'));
  await expect.poll(panel.cues).toEqual(TEXTS);
  await panel.set('Player', 'Recap · Video');
  await expect.poll(panel.cues).toEqual(demoCues('recap.en').map(({ text }) => text));
  expect(await panel.tracks()).toHaveLength(1);

  server.route('https://player.test/frame', bare('Framed'));
  server.route(`${SITE}/x/1.vtt`, captions([[0, 5, 'From the host.']]));
  await open(iframe('https://player.test/frame') + fetching('/x/1.vtt'));
  await expect.poll(panel.cues).toEqual(['From the host.']);
});

test('with the panel closed, a download becomes the captions on the picture', async () => {
  await closePanel();
  await setPreferences({ captions: true });
  const on = onPage(world, await open(bare()));
  await on.featuresReady();
  await on.setMedia({ currentTime: 1 });
  await download(on.page, '/media/lesson.en.vtt');
  await expect.poll(on.captions).toEqual([FIRST_CUE]);
});

test('a download is read from the cache, and one that may be an action is read from nowhere else', async () => {
  // Chromium caches nothing from a server whose certificate is not trusted.
  const site = `http://127.0.0.1:${server.httpPort}`;
  const cached = { headers: { 'Cache-Control': 'max-age=600' } };
  const lines = (text) => CUES.map((cue) => ({ ...cue, text: `${text} ${cue.text}` }));
  const item = `/api/items/${Date.now()}`;
  const actions = ['/api/items/12', '/api/captions/delete', '/like.json', '/captions.php?action=reset'];
  for (const url of actions) server.route(site + url.split('?')[0], json(lines('Wrong.')));
  server.route(`${site}/api/transcript`, json(lines('Posted.')));
  server.route(site + item, json(lines('Cached.'), cached));
  const page = await open(bare() + fetching(...actions), { address: `${site}/lesson` });
  await expect.poll(panel.text).toContain(NONE);
  await download(page, '/api/transcript', { method: 'POST' });
  await download(page, item);
  await expect.poll(panel.cues).toContain(`Cached. ${FIRST_CUE}`);
  expect([...actions, '/api/transcript', item].map((url) => server.requestsTo(url).length)).toEqual([1, 1, 1, 1, 1, 1]);
});

test('a page full of data yields no transcript, and at most 50 of its downloads are read', async () => {
  const timed = (more) => CUES.map((cue) => ({ ...cue, ...more }));
  const decoys = {
    '/data/comments.json': json(timed()),
    '/data/1.json': json({ items: timed({ author: 'Ann', likes: 3 }) }),
    '/data/2.json': json({ ticker: timed(), ads: timed(), chat: timed() }),
    '/data/3.json': json(timed({ text: 'player_heartbeat' })),
    '/data/4.txt': reply('Terms of use. These are the terms, and they have no times at all. '.repeat(3)),
    '/data/5.vtt': captions(CUES.map(({ start, end }, index) => [start, end, `sheet.jpg#xywh=${index},0,9,9`])),
    '/data/6.vtt': captions(CUES.map(({ start, end, text }) => [start * 60, end * 60, text])),
    '/ads/spot.vtt': captions([[0, 5, 'Buy now.']]),
  };
  for (const [path, answer] of Object.entries(decoys)) server.route(SITE + path, answer);
  server.route(/\/captions\/\d+$/, json({ note: 'Nothing here. '.repeat(10) }));
  const page = await open(bare() + fetching(...Object.keys(decoys)));
  await expect.poll(() => server.requestsTo('/data/6.vtt').length).toBe(2);
  await expect.poll(panel.text).toContain(NONE);
  await page.evaluate(() =>
    Promise.all(
      Array.from({ length: 80 }, (_, index) => fetch(`/captions/${index}`).then((response) => response.text())),
    ),
  );
  const repeats = () => server.requestsTo('/data/').length + server.requestsTo('/captions/').length - 87;
  await expect.poll(repeats).toBe(50);
  await expect.poll(panel.text).toContain(NONE);
  expect(repeats()).toBe(50);
});

test('a track that fails falls back on its twin, and says so', async () => {
  const page = await open(video('Lesson', track('/missing.vtt')));
  await expect.poll(panel.text).toContain('The captions did not load');
  await download(page, '/media/lesson.en.vtt');
  await expect.poll(panel.cues).toEqual(TEXTS);
  expect([await panel.tracks(), server.requestsTo('missing.vtt').length]).toEqual([['English'], 1]);
  expect(await panel.text()).toContain(
    'This track’s first source failed, so another is shown: Downloaded by the page.',
  );
});

test('content in H5P’s shape gives its bookmarks and its title, and its pop-ups are no transcript', async () => {
  const interactions = CUES.map(({ start, end, text }) => ({
    duration: { from: start, to: end },
    label: text,
    action: { params: { text } },
  }));
  const bookmarks = [
    { time: 0, label: 'Rhythm' },
    { time: 12.5, label: 'Bulges' },
  ];
  const files = [{ path: 'videos/lesson.webm', mime: 'video/webm' }];
  server.route(
    `${SITE}/h5p/content/content.json`,
    json({ interactiveVideo: { video: { files }, assets: { interactions, bookmarks } } }),
  );
  const content = `<div class="h5p-container"><video width="320" src="${LESSON}"></video><div class="h5p-splash" role="button"><div class="h5p-splash-title">Tides</div></div></div>`;
  await open(
    `<iframe width="400" height="300" srcdoc="${quoted(content)}"></iframe>${fetching('/h5p/content/content.json')}`,
  );
  await expect.poll(panel.players).toEqual(['Tides · H5P']);
  await expect.poll(panel.tracks).toEqual(['No track', 'Chapters']);
  await panel.click('Chapters');
  await expect.poll(panel.text).toMatch(/Rhythm.*Bulges/);
});
