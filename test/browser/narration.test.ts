import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pressOn } from '@/scripts/browsers/session';
import { SECOND_VIDEO, serveYouTube, VIDEO } from '../doubles/youtube/server';
import { captions, FIRST_CUE, iframe, LESSON, track, video, vtt } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { storedIn } from '../harness/transcripts';
import { near, SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, setPreferences, closePanel } = world;

/** Long, since speech that takes three times as long as it should counts as stuck. */
const long = (text) => `${text}${' And more.'.repeat(60)}`;
const DESCRIBED = `${SITE}/media/lesson.webm?described`;

async function openDescribed(
  cues,
  markup = video('Lesson', track() + track('/seen.vtt', 'kind="descriptions" srclang="en"')),
) {
  server.route(`${SITE}/seen.vtt`, captions(cues));
  const on = onPage(world, await open(markup));
  await on.featuresReady();
  return on;
}

test('with the panel closed, playback waits for a description, goes on after it or its error, and not against a pause', async () => {
  await closePanel();
  await setPreferences({
    descriptions: true,
    descriptionPause: 'always',
    voiceRate: 0.75,
    voicePitch: 1.25,
    voiceVolume: 60,
  });
  const on = await openDescribed([
    [0, 15, long('A beach.')],
    [20, 35, long('A gull.')],
    [40, 60, long('A boat.')],
  ]);
  const voice = await on.useStandInVoice();
  const waitsFor = async (count) => {
    await expect.poll(async () => (await voice.spoken()).length).toBe(count);
    await expect.poll(on.media).toMatchObject({ paused: true });
  };
  await on.play();
  await waitsFor(1);
  expect(await voice.spoken()).toEqual([
    { text: long('A beach.'), voice: 'English', lang: 'en', rate: 0.75, pitch: 1.25, volume: 0.6 },
  ]);
  expect(await on.captions()).toEqual([]);
  await voice.finish();
  await expect.poll(on.media).toMatchObject({ paused: false, volume: 1 });

  await on.setMedia({ currentTime: 19.8 });
  await waitsFor(2);
  await voice.finish('synthesis-failed');
  await expect.poll(on.media).toMatchObject({ paused: false });
  await expect.poll(on.captions).toEqual([long('A gull.')]);

  await on.setMedia({ currentTime: 39.8 });
  await waitsFor(3);
  await pressOn(on.page, 'Alt+Shift+P');
  await expect.poll(async () => (await on.layers()).toast).toBe('Paused');
  await voice.finish();
  await pressOn(on.page, 'Alt+Shift+M');
  await expect.poll(on.media).toMatchObject({ muted: true });
  expect(await on.media()).toMatchObject({ paused: true, volume: 1 });
});

test('a file of descriptions goes to the screen reader and is shown, and the page cannot read it', async () => {
  await setPreferences({ describeBy: 'screenReader', showDescriptions: true, descriptionPause: 'never' });
  const on = onPage(world, await open(video()));
  await panel.click('Access');
  await panel.click('Add your own descriptions');
  await panel.openFile('notes.txt', 'These words have no times at all.', 'Open descriptions file');
  await expect.poll(panel.text).toContain('It has no times, and descriptions need them.');
  await panel.openFile('seen.vtt', vtt([[0, 60, 'A secret beach.']]), 'Open descriptions file');
  await expect.poll(on.captions).toEqual(['A secret beach.']);
  await on.play();
  await expect.poll(on.layers).toMatchObject({ announced: ['A secret beach.'] });
  expect(await on.run(() => find('secret'))).toBe(false);
  await panel.click('Transcript');
  await expect.poll(async () => (await panel.cues())[0]).toBe(FIRST_CUE);
});

test('subtitles are read aloud with the sound lowered, while the panel keeps the user’s volume', async () => {
  server.route(`${SITE}/de.vtt`, captions([[0, 60, long('Guten Tag.')]]));
  await setPreferences({ readAloud: true, voice: 'English' });
  const on = onPage(world, await open(video('Lesson', track('/de.vtt', 'srclang="de"'))));
  await on.featuresReady();
  const voice = await on.useStandInVoice();
  await panel.set('Volume', 0.5);
  await panel.click('Play');
  await expect.poll(on.media).toMatchObject({ paused: false, volume: expect.closeTo(0.15) });
  await expect.poll(voice.spoken).toMatchObject([{ text: long('Guten Tag.'), voice: 'German' }]);
  expect(await panel.state()).toMatchObject({ volume: 0.5 });
  await voice.finish();
  await expect.poll(on.media).toMatchObject({ volume: 0.5 });
  await expect.poll(() => world.storedPreference('volume', 'local')).toBe(0.5);
});

test('the described version plays from the same position, and showing its descriptions is apart from speaking them', async () => {
  await closePanel();
  await setPreferences({ descriptions: true, showDescriptions: true, descriptionPause: 'never' });
  const markup = `<video controls preload="metadata"><source src="${LESSON}" data-desc-src="${DESCRIBED}">${track('/seen.vtt', 'kind="descriptions"')}</video>`;
  const on = await openDescribed([[0, 68, 'A beach.']], markup);
  const voice = await on.useStandInVoice();
  const source = () => on.run(() => document.querySelector('video').currentSrc);
  await on.setMedia({ currentTime: 20, playbackRate: 0.5 });
  await pressOn(on.page, 'Alt+Shift+V');
  await expect.poll(source).toBe(DESCRIBED);
  await expect.poll(on.media).toMatchObject({ time: near(20), paused: true, rate: 0.5 });
  await on.play();
  await expect.poll(async () => (await on.media()).time).toBeGreaterThan(20.3);
  expect([await on.captions(), await voice.spoken()]).toEqual([['A beach.'], []]);
  await setPreferences({ speakOverVersion: true });
  await expect.poll(voice.spoken).toMatchObject([{ text: 'A beach.' }]);
  await pressOn(on.page, 'Alt+Shift+V');
  await expect.poll(source).toBe(SITE + LESSON);
  await expect.poll(async () => (await on.media()).time).toBeGreaterThan(20.3);
  expect(await on.media()).toMatchObject({ paused: false });

  await expect.poll(() => world.storedPreference('describedVersion')).toBe(false);

  // The page moves on to its next episode while the described version plays.
  await setPreferences({ describedVersion: true });
  await expect.poll(source).toBe(DESCRIBED);
  await expect.poll(() => on.run(() => document.querySelector('video').readyState)).toBeGreaterThan(0);
  await on.run((next) => {
    document.querySelector('source').outerHTML = `<source src="${next}" data-desc-src="${next}-described">`;
    document.querySelector('video').load();
  }, `${LESSON}?next`);
  await expect.poll(source).toBe(`${SITE}${LESSON}?next-described`);
  await setPreferences({ describedVersion: false });
  await expect.poll(source).toBe(`${SITE}${LESSON}?next`);
});

test('a described version’s address that does not load is named, and the original plays on', async () => {
  const on = onPage(world, await open(video()));
  await panel.set('Seek', 30);
  await panel.click('Access');
  await panel.click('Add your own descriptions');
  await panel.set('Address of a described version', 'javascript:alert(1)');
  await panel.click('Use this version');
  await expect.poll(() => panel.texts('.outcome [role=alert]')).toContainEqual(expect.stringContaining('address'));
  await panel.set('Address of a described version', 'course.test/missing.webm');
  await panel.click('Use this version');
  await expect.poll(panel.text).toContain('The described version could not be loaded, so the original plays.');
  await expect.poll(() => on.run(() => document.querySelector('video').readyState)).toBeGreaterThan(0);
  expect(await on.media()).toMatchObject({ time: near(30) });
});

test('a YouTube embed switches to the video that data-youtube-desc-id names, and back', async () => {
  serveYouTube(server);
  await closePanel();
  const page = await open(
    `<video data-youtube-id="${VIDEO}" data-youtube-desc-id="${SECOND_VIDEO}" hidden></video>${iframe(`https://www.youtube.com/embed/${VIDEO}`)}`,
  );
  const on = onPage(world, page, 'youtube');
  await on.featuresReady();
  await on.run((id) => standIn.api.cueVideoById(id, 30), VIDEO);
  const playing = () => on.run(() => [standIn.api.getVideoData().video_id, media.readyState > 0 && media.currentTime]);
  await expect.poll(playing).toEqual([VIDEO, 30]);
  await setPreferences({ describedVersion: true });
  await expect.poll(playing).toEqual([SECOND_VIDEO, 30]);
  await setPreferences({ describedVersion: false });
  await expect.poll(playing).toEqual([VIDEO, 30]);
});

test('a sign-language video keeps within 100 ms through play, speed, seek and pause, and moves by keys', async () => {
  await closePanel();
  await setPreferences({ signLanguage: true });
  const on = onPage(world, await open(video().replace('<video', `<video data-sign-src="${LESSON}?sign"`)));
  const sign = async () => (await on.layers()).sign;
  const inStep = (paused, from) =>
    expect.poll(sign).toSatisfy((state) => state?.paused === paused && state.drift < 0.1 && state.time >= from);
  await inStep(true, 0);
  await on.play();
  await inStep(false, 0.5);
  await on.setMedia({ playbackRate: 1.5, currentTime: 10 });
  await inStep(false, 11);
  await on.run(() => document.querySelector('video').pause());
  await inStep(true, 11);
  expect(await world.badge()).toBe('1');

  const before = await sign();
  await on.click('Smaller');
  await expect.poll(async () => (await sign()).width).toBeLessThan(before.width);
  for (const key of ['ArrowDown', 'ArrowLeft', '+', '+']) await pressOn(on.page, key);
  await expect
    .poll(sign)
    .toSatisfy(({ top, right, width }) => top > before.top && right < before.right && width > before.width);
  await expect.poll(() => world.storedPreference('signWindow', 'local')).toEqual({ x: 0.95, y: 0.05, width: 0.35 });
  await on.click('Switch sign language off');
  await expect.poll(sign).toBeUndefined();
});

test('the user’s sign-language file comes back with the media, and one that is no video is refused', async () => {
  const on = onPage(world, await open(video()));
  await panel.click('Access');
  await panel.click('Add your own video');
  await panel.openFile('notes.txt', 'Words', 'Open sign-language video');
  await expect.poll(panel.text).toContain('“notes.txt” is not a video that this browser can play.');
  await panel.openFile('sign.webm', readFileSync('demo/media/recap.webm'), 'Open sign-language video');
  await on.setMedia({ currentTime: 3 });
  await expect.poll(on.layers).toMatchObject({ sign: { time: near(3) } });
  await expect.poll(storedIn(panel)).toMatchObject({ videos: ['sign.webm'] });
  await closePanel();
  const later = onPage(world, await open(video()));
  await later.setMedia({ currentTime: 5 });
  await expect.poll(later.layers).toMatchObject({ sign: { time: near(5) } });
});
