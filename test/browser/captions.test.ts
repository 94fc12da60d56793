import { expect, test } from 'vitest';
import { EMBEDS } from '../doubles/embeds';
import { serveYouTube, VIDEO } from '../doubles/youtube/server';
import { LIBRARIES } from '../harness/libraries';
import { FIRST_CUE, iframe, TALK, THIRD_CUE, track, video, vtt } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { storedIn } from '../harness/transcripts';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, setPreferences, closePanel } = world;

const large = (markup) => markup.replace('width="320" height="180"', 'width="560" height="315"');
const openOn = async (...page) => onPage(world, await open(...page));

test('with the panel closed, captions show in two languages and in the user’s style, whatever the page’s', async () => {
  await closePanel();
  await setPreferences({
    captions: true,
    secondLanguage: 'de',
    captionColor: '#ffff00',
    captionFont: 'serif',
    captionEdge: 'outline',
  });
  const hostile =
    '<style nonce="a">span, div, [popover], ::backdrop { color: red !important; display: none !important; font-size: 3px !important } ::cue { background: #0f0; color: #0f0 }</style>';
  const tracks = track(undefined, 'srclang="en" default') + track('/media/lesson.de.vtt', 'srclang="de"');
  const on = await openOn(hostile + large(video('Lesson', tracks)).replace('controls', ''), {
    headers: { 'Content-Security-Policy': "style-src 'nonce-a'" },
  });
  await on.setMedia({ currentTime: 9 });
  await expect.poll(on.captions).toEqual([THIRD_CUE.text, 'Die Hauptursache ist die Anziehungskraft des Mondes.']);
  const picture = await on.picture();
  const [first, second] = (await on.layers()).captions;
  expect(first).toMatchObject({
    color: 'rgb(255, 255, 0)',
    fontFamily: 'serif',
    textShadow: expect.stringContaining('rgb(0, 0, 0)'),
  });
  expect(first.top).toBeGreaterThan(picture.top + picture.height / 2);
  expect(second.bottom).toBeLessThan(picture.bottom);
  expect((first.left + first.right) / 2).toBeCloseTo((picture.left + picture.right) / 2, -1);

  // The browser's own captions, which the page makes green, are hidden and stay switched on.
  const own = async () => [
    (await on.shareOf([0, 255, 0])) > 0,
    await on.run(() => document.querySelector('video').textTracks[0].mode),
  ];
  await expect.poll(own).toEqual([false, 'showing']);

  await setPreferences({ captionSize: 200, captionPlace: 'below', secondLanguage: '' });
  await expect
    .poll(async () => (await on.layers()).captions.map(({ fontSize }) => Number.parseFloat(fontSize)))
    .toEqual([expect.closeTo(Number.parseFloat(first.fontSize) * 2, 0)]);
  const pictureEnd =
    picture.bottom -
    (await on.run(() => Number.parseFloat(getComputedStyle(document.querySelector('video')).paddingBottom)));
  expect((await on.layers()).captions[0].top).toBeGreaterThanOrEqual(pictureEnd);

  await setPreferences({ captionSize: 400, captionPlace: 'over', secondLanguage: 'de' });
  await expect
    .poll(async () => (await on.layers()).captions)
    .toSatisfy((lines) => lines.length === 2 && lines[0].top >= picture.top);

  await setPreferences({ captions: false });
  await expect
    .poll(() =>
      on.run(
        () =>
          document.querySelectorAll('[data-sidecue-layer], [data-sidecue-captions]').length +
          document.getAnimations().length,
      ),
    )
    .toBe(0);
  await expect.poll(own).toEqual([true, 'showing']);
});

test('cue positions are honoured, and captions follow the picture and the playback', async () => {
  server.route(
    `${SITE}/placed.vtt`,
    vtt([
      [0, 1, 'Corner'],
      [1, 68, 'Later'],
    ]).replace('01.000\n', '01.000 line:0 position:100% align:right\n'),
  );
  await setPreferences({ captions: true });
  const on = await openOn(large(video('Lesson', track('/placed.vtt'))));
  const gaps = async () => {
    const [
      picture,
      {
        captions: [line],
      },
    ] = [await on.picture(), await on.layers()];
    return line && Math.max(Math.abs(line.top - picture.top), Math.abs(picture.right - line.right));
  };
  await expect.poll(gaps).toBeLessThan(16);
  await on.run(() => document.body.setAttribute('style', 'margin: 90px 40px'));
  await expect.poll(gaps).toBeLessThan(16);
  await on.play();
  await expect.poll(on.captions).toEqual(['Later']);
});

test('the user’s file shows with its edits and offset, also in a later visit with no panel, and the page cannot read it', async () => {
  const on = await openOn(video('Bare', ''));
  await panel.openFile(
    'mine.vtt',
    vtt([
      [0.5, 5, 'A secret line'],
      [5, 9, 'Another'],
    ]),
  );
  await panel.click('Captions on the player');
  await on.setMedia({ currentTime: 5.2 });
  await expect.poll(on.captions).toEqual(['Another']);
  await panel.click('Transcript tools');
  await panel.click('Timing');
  await panel.click('+1 s');
  await expect.poll(on.captions).toEqual(['A secret line']);
  await panel.click('Edit');
  await panel.clickCue('A secret line');
  await expect.poll(() => panel.read('Cue text')).toMatchObject({ value: 'A secret line' });
  await panel.set('Cue text', 'A secret word');
  await expect.poll(on.captions).toEqual(['A secret word']);

  await expect.poll(storedIn(panel)).toMatchObject({ corrections: [2] });
  await closePanel();
  const later = await openOn(video('Bare', ''));
  await later.setMedia({ currentTime: 5.2 });
  await expect.poll(later.captions).toEqual(['A secret word']);
  const probe = () => [
    document.documentElement.outerHTML.includes('secret'),
    document.documentElement.innerText.includes('secret'),
    find('secret'),
    document.querySelector('span[data-sidecue-layer]').shadowRoot,
    document.querySelector('video').textTracks.length,
  ];
  expect(await later.run(probe)).toEqual([false, false, false, null, 0]);
});

test.each([
  ['a wrapper', 'div'],
  ['the bare video', 'video'],
])('captions stay in full screen on %s', async (_, selector) => {
  await closePanel();
  await setPreferences({ captions: true, captionBackground: '#ff00ff', captionOpacity: 100 });
  const on = await openOn(`<style>:fullscreen video { width: 100%; height: 100% }</style><div>${video()}</div>`);
  await on.setMedia({ currentTime: 1 });
  await expect.poll(on.captions).toEqual([FIRST_CUE]);
  await world.focusPage(on.page);
  await on.page.evaluate((query) => document.querySelector(query).requestFullscreen(), selector);
  await expect.poll(async () => (await on.layers()).captions[0]?.bottom).toBeGreaterThan(300);
  await expect.poll(() => on.shareOf([255, 0, 255])).toBeGreaterThan(0.01);
  await on.page.evaluate(() => document.exitFullscreen());
  await expect.poll(async () => (await on.layers()).captions[0]?.bottom).toBeLessThan(190);
});

test('a library’s own captions are not doubled, and come back', async () => {
  await setPreferences({ captions: true });
  const on = await openOn(LIBRARIES['Video.js']);
  await on.run(
    () => videojs('film').ready(() => Object.assign(videojs('film').textTracks()[0], { mode: 'showing' })) && undefined,
  );
  await on.setMedia({ currentTime: 1 });
  await expect.poll(on.captions).toEqual([FIRST_CUE]);
  const isOwnShown = () =>
    on.run(() => document.querySelector('.vjs-text-track-display').checkVisibility({ opacityProperty: true }));
  expect(await isOwnShown()).toBe(false);
  await panel.click('Captions on the player');
  await expect.poll(isOwnShown).toBe(true);
});

test('with the panel closed, a YouTube embed gets captions inside its frame, none during an ad, and the next video’s', async () => {
  serveYouTube(server);
  await closePanel();
  await setPreferences({ captions: true });
  const on = onPage(world, await open(iframe('https://www.youtube.com/embed/videoseries?list=PL1')), 'youtube');
  await on.featuresReady();
  await on.run(() => standIn.api.cueVideoById(CONFIG.videoId, 1));
  await expect.poll(on.captions).toEqual(['Written line one.']);
  await on.run(() => standIn.startAd());
  await expect.poll(on.captions).toEqual([]);
  await on.run(() => [standIn.endAd(), standIn.api.cueVideoById(CONFIG.playlist[1], 1)]);
  await expect.poll(on.captions).toEqual(['Sequel line one.']);
});

test('a player that only messages reach gets captions over its frame, and its own are switched off', async () => {
  serveYouTube(server, { opaque: true });
  const page = await open(iframe(`https://www.youtube.com/embed/${VIDEO}?enablejsapi=1`));
  const [on, inside] = [onPage(world, page), onPage(world, page, 'youtube')];
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  await inside.run(() => standIn.api.toggleSubtitles());
  await panel.openFile(
    'mine.vtt',
    vtt([
      [0, 1, 'Early'],
      [1, 68, 'Late'],
    ]),
  );
  await panel.click('Captions on the player');
  await expect.poll(on.captions).toEqual(['Early']);
  await expect.poll(() => inside.run(() => standIn.api.isSubtitlesOn())).toBe(false);
  await closePanel();
  await inside.run(() => standIn.api.playVideo());
  await expect.poll(on.captions).toEqual(['Late']);
  expect((await on.layers()).captions[0].bottom).toBeLessThan((await on.picture('iframe')).bottom);
});

test('what has changed while captions were off shows when they come on, and a failure is told on the page', async () => {
  await setPreferences({ captions: true });
  const on = await openOn(video());
  await on.setMedia({ currentTime: 1 });
  await expect.poll(on.captions).toEqual([FIRST_CUE]);
  await setPreferences({ captions: false });
  await expect.poll(on.captions).toEqual([]);
  await panel.openFile('mine.vtt', vtt([[0, 5, 'Mine']]));
  await expect.poll(storedIn(panel)).toMatchObject({ choices: [true] });
  await closePanel();
  await setPreferences({ captions: true });
  await expect.poll(on.captions).toEqual(['Mine']);

  await on.run(() => {
    document.querySelector('track').src = '/missing.vtt';
    Object.assign(document.querySelector('video'), { src: '/media/lesson.webm?next' }).play();
  });
  await expect.poll(async () => (await on.layers()).toast).toMatch(/^The captions did not load: .*404/);
  expect([await on.captions(), await on.run(() => find('did not load'))]).toEqual([[], false]);
});

test('Vimeo by messages stops drawing its track while Sidecue draws, and draws it again after', async () => {
  EMBEDS.vimeo.serve(server);
  const page = await open(iframe(EMBEDS.vimeo.src));
  await panel.click('Play');
  await page.evaluate(() => frames[0].postMessage({ method: 'enableTextTrack', value: { language: 'en' } }, '*'));
  await expect.poll(panel.cues).not.toEqual([]);
  const asked = () =>
    world.inFrame(page, 'vimeo', () =>
      received.filter(({ method }) => method === 'enableTextTrack').map(({ value }) => value.showing ?? 'page'),
    );
  await panel.click('Captions on the player');
  await expect.poll(asked).toEqual(['page', false]);
  await panel.click('Captions on the player');
  await expect.poll(asked).toEqual(['page', false, true]);
});

test('audio gets a bar at the foot of the window, from a linked SRT file too', async () => {
  server.route(`${SITE}/talk.srt`, '1\n00:00:00,000 --> 00:10:00,000\nFrom the file beside it\n');
  await setPreferences({ captions: true });
  const on = await openOn(`<a href="${TALK}">A talk</a> <a href="/talk.srt">Captions</a>`);
  await panel.click('Play');
  await expect.poll(on.captions).toEqual(['From the file beside it']);
  expect((await on.layers()).captions[0].bottom).toBeGreaterThan(await on.run(() => innerHeight - 40));
});
