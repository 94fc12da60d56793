import { expect, test } from 'vitest';
import { EMBEDS } from '../../doubles/embeds';
import { serveYouTube, VIDEO } from '../../doubles/youtube/server';
import { iframe, video } from '../../harness/markup';
import { peek } from '../../harness/navigate';
import { mediaState, near, useWorld } from '../../harness/world';

const { server, panel, open, visit, inFrame } = useWorld();

async function openEmbed(key, { src = EMBEDS[key].src, ...options } = {}) {
  EMBEDS[key].serve(server, options);
  const page = await open(iframe(src));
  await expect.poll(() => panel.read('Play')).toMatchObject({ disabled: false });
  const inside = (task, ...values) => inFrame(page, new URL(src).host, task, ...values);
  await expect.poll(() => inside(() => typeof window.standIn)).toBe('object');
  return inside;
}

async function openYouTube(path, settings = {}) {
  const youTube = serveYouTube(server, settings);
  const page = await open(iframe(`https://www.youtube.com/embed/${path}`));
  return { youTube, inside: (task) => inFrame(page, 'youtube', task) };
}

async function pauseAt(time) {
  await panel.click('Play');
  await panel.click('Pause');
  await expect.poll(panel.state).toMatchObject({ paused: true });
  await panel.set('Seek', time);
  await expect.poll(panel.state).toMatchObject({ time: near(time) });
}

test('in a YouTube ad the transcript holds and says so, and ad time never moves it', async () => {
  const { inside } = await openYouTube(VIDEO);
  await pauseAt(7);
  await expect.poll(panel.activeCues).toEqual(['Written line three.']);
  await inside(() => standIn.startAd());
  await expect.poll(panel.text).toContain('An ad is playing.');
  await expect.poll(async () => (await inside(mediaState)).time).toBeGreaterThan(1);
  expect([await panel.activeCues(), (await panel.state()).time]).toEqual([['Written line three.'], near(7)]);
  await panel.clickCue('line one');
  await expect.poll(panel.text).toContain('That has to wait until the ad ends.');
  await inside(() => standIn.endAd());
  await expect.poll(panel.text).not.toMatch(/An ad is playing|has to wait/);
  await expect.poll(panel.activeCues).toEqual(['Written line three.']);
});

test('a Yandex.Video ad holds the clock too', async () => {
  const inside = await openEmbed('yandex');
  await pauseAt(20);
  await inside(() => standIn.startAd());
  await expect.poll(panel.text).toContain('An ad is playing.');
  expect((await panel.state()).time).toEqual(near(20));
  await inside(() => standIn.endAd());
  await expect.poll(panel.text).not.toContain('An ad is playing.');
});

test.each([
  ['yandex', '101', 'This media has been deleted.'],
  ['yandex', '153', 'This media is not available in your region.'],
  ['vimeo', 'PasswordError', 'This media needs a password.'],
  ['vimeo', 'PrivacyError', 'This media is private'],
  ['soundcloud', null, 'The player cannot play this here.'],
  ['videonest', 4, 'The player reports an error.'],
  ['bunny', 1, 'The player cannot play this here.'],
])('the error of %s (%s) is put in plain words', async (key, code, words) => {
  const inside = await openEmbed(key);
  await expect.poll(() => panel.read('Seek').then(({ title }) => title)).not.toMatch(/not answered/);
  // It is raised again until Sidecue's subscription has arrived.
  await expect.poll(() => inside((value) => standIn.fail(value), code).then(panel.text)).toContain(words);
});

test('buffering stops the clock, and shows', async () => {
  const inside = await openEmbed('twitch');
  await panel.click('Play');
  await expect.poll(async () => (await panel.state()).time).toBeGreaterThan(0.3);
  await inside(() => standIn.buffer(true));
  await expect.poll(panel.text).toContain('Buffering');
  await inside(() => standIn.buffer(false));
  await expect.poll(panel.text).not.toContain('Buffering');
});

test('a Twitch channel is live, with no seek', async () => {
  await openEmbed('twitch', { src: 'https://player.twitch.tv/?channel=standin&parent=course.test' });
  expect([await panel.texts('.live'), await panel.read('Go live'), (await panel.read('Seek')).disabled]).toEqual([
    ['Live'],
    null,
    true,
  ]);
});

test('a playlist is listed, with next and previous', async () => {
  await openEmbed('soundcloud');
  await expect
    .poll(() => panel.read('Playlist'))
    .toMatchObject({ options: ['1. Stand-in film', '2. Second sound', '3. Third sound'] });
  expect(await panel.read('Previous in playlist')).toMatchObject({ disabled: true });
  await panel.set('Playlist', '3. Third sound');
  await expect.poll(panel.players).toEqual(['Third sound · SoundCloud']);
  await expect.poll(() => panel.read('Playlist')).toMatchObject({ chosen: '3. Third sound' });
  await panel.click('Previous in playlist');
  await expect.poll(panel.players).toEqual(['Second sound · SoundCloud']);

  await openYouTube('videoseries?list=PL1');
  await expect.poll(() => panel.read('Playlist')).toMatchObject({ options: ['1. First film', 'Item 2 of 2'] });
  await panel.click('Next in playlist');
  await expect.poll(panel.players).toEqual(['Second film · YouTube']);
});

test('quality and loop are set where the protocol has them, and a speed that the owner has locked is withdrawn', async () => {
  const yandex = await openEmbed('yandex');
  await panel.click('More');
  await panel.set('Quality', '720p');
  await expect.poll(() => yandex(() => standIn.state())).toMatchObject({ quality: 'hd720' });
  expect(await panel.read('Loop')).toBeNull();

  const vimeo = await openEmbed('vimeo');
  await expect.poll(panel.players).toEqual(['Stand-in film · Vimeo']);
  await panel.click('Loop');
  await expect.poll(() => vimeo(() => media.loop)).toBe(true);
  await expect.poll(() => panel.texts('[aria-pressed=true]')).toEqual(['Loop']);
  await vimeo(() => standIn.lockSpeed());
  await panel.set('Speed', '2');
  await expect.poll(() => panel.read('Speed')).toMatchObject({ disabled: true, value: '1' });
});

test('full screen and picture-in-picture follow a click in the panel', async () => {
  const page = await open(video());
  const modes = () => peek(page, '[document.fullscreenElement, document.pictureInPictureElement].map(Boolean)');
  await panel.click('More');
  await panel.click('Picture in picture');
  await expect.poll(modes).toEqual([false, true]);
  await panel.click('Picture in picture');
  await expect.poll(modes).toEqual([false, false]);
  await panel.click('Full screen');
  await expect.poll(modes).toEqual([true, false]);
  await page.evaluate(() => document.exitFullscreen());
});

test('a YouTube embed takes its controls along to full screen', async () => {
  serveYouTube(server);
  const page = await open(iframe(`https://www.youtube.com/embed/${VIDEO}`, 'allowfullscreen'));
  const inside = (task) => inFrame(page, 'youtube', task);
  await expect.poll(panel.cues).toContain('Written line one.');
  await panel.click('More');
  await panel.click('Full screen');
  const shown = () =>
    [player, document.querySelector('#player-controls')].map((part) => document.fullscreenElement?.contains(part));
  await expect.poll(() => inside(shown)).toEqual([true, true]);
  await inside(() => document.exitFullscreen());
});

test('YouTube’s chapters come from the watch page, or else from the description', async () => {
  await openYouTube(VIDEO);
  await panel.set('Track', 'Chapters');
  await expect.poll(panel.cues).toEqual(['Opening', 'Middle', 'Close']);
  await visit(`https://www.youtube.com/watch?v=${VIDEO}`);
  await expect.poll(panel.cues).toEqual(['Start', 'Finish']);
});

test('a translation is fetched on demand and once, and a 429 falls back to the original', async () => {
  const { youTube } = await openYouTube(VIDEO);
  const firstCue = async () => (await panel.cues())[0];
  await expect.poll(firstCue).toBe('Written line one.');
  expect(await panel.texts('optgroup[label="Machine translations"] option')).toEqual(['fr', 'ja']);
  expect(server.requestsTo('tlang')).toEqual([]);
  for (const [track, cue] of [
    ['fr', '[fr] line one.'],
    ['German', '[de] line one.'],
    ['fr', '[fr] line one.'],
  ]) {
    await panel.set('Track', track);
    await expect.poll(firstCue).toBe(cue);
  }
  youTube.limitsTranslations = true;
  await panel.set('Track', 'ja');
  await expect.poll(panel.text).toContain('“ja” could not be opened. The service is limiting requests.');
  await expect.poll(firstCue).toBe('Written line one.');
  expect(server.requestsTo('tlang').map(({ url }) => url.searchParams.get('tlang'))).toEqual(['fr', 'ja']);
});

test('a 360° view turns by keyboard', async () => {
  const { inside } = await openYouTube(VIDEO, { spherical: true });
  await pauseAt(1);
  await panel.click('More');
  await panel.focus('Look left');
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowUp', '+']) await panel.press(key);
  await expect
    .poll(() => inside(() => standIn.api.getSphericalProperties()))
    .toMatchObject({ yaw: 330, pitch: 15, fov: 85 });
  await panel.press('Home');
  await expect
    .poll(() => inside(() => standIn.api.getSphericalProperties()))
    .toMatchObject({ yaw: 0, pitch: 0, fov: 100 });
});

test.each(['peertube', 'videonest'])(
  '%s with its API off and no way in is reloaded only on request, at the position',
  async (key) => {
    const src = EMBEDS[key].src.replace('api=1', 'start=12');
    EMBEDS[key].serve(server);
    const page = await open(iframe(src));
    const host = new URL(src).host;
    await expect.poll(() => panel.read('Resume at')).toMatchObject({ value: '0:12' });
    await expect.poll(() => inFrame(page, host, () => window.received)).toEqual([]);
    await panel.set('Resume at', 'soon');
    await panel.click('Reload player');
    await expect.poll(panel.text).toContain('“soon” is not a time.');
    expect(server.requestsTo(new URL(src).pathname)).toHaveLength(1);
    await panel.set('Resume at', '0:25');
    await panel.click('Reload player');
    await expect.poll(() => page.evaluate(() => document.querySelector('iframe').src)).toMatch(/\?start=25&api=1$/);
    await expect.poll(async () => (await inFrame(page, 'api=1', mediaState)).time).toBe(25);
    await panel.click('Play');
    await expect.poll(async () => (await panel.state()).time).toBeGreaterThan(25);
  },
);

test('by messages alone, Vimeo’s cues are collected while it shows them', async () => {
  const inside = await openEmbed('vimeo', { playerConfig: false });
  await inside(() =>
    dispatchEvent(
      new MessageEvent('message', {
        source: parent,
        origin: 'https://course.test',
        data: { method: 'enableTextTrack', value: { language: 'en' } },
      }),
    ),
  );
  await panel.click('Play');
  await expect.poll(panel.cues).toEqual(['Vimeo line one.', 'Vimeo line two.']);
  expect(await panel.text()).toContain('Partial transcript');
});

test('PeerTube’s one handshake is left for a page client that comes late', async () => {
  EMBEDS.peertube.serve(server);
  const page = await open(iframe(EMBEDS.peertube.src));
  await expect.poll(panel.cues).toContain('PeerTube line one.');
  await expect.poll(() => panel.read('Play')).toMatchObject({ disabled: false });
  expect(await inFrame(page, 'tube.test', () => received)).toEqual([]);
  await page.addScriptTag({ url: '/npm/@peertube/embed-api/build/player.min.js' });
  await page.evaluate(() => new PeerTubePlayer(document.querySelector('iframe')).ready.then(() => undefined));
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
});
