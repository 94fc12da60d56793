import { expect, test } from 'vitest';
import { FIRST_CUE, THIRD_CUE, video } from '../harness/markup';
import { mediaState, near, useWorld } from '../harness/world';

const { panel, open, setPreference, openExtensionPage, badge } = useWorld();

async function openLesson() {
  const page = await open(video());
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  return { page, media: () => page.evaluate(mediaState) };
}

test('each control reaches the player, and the state flows back', async () => {
  const { media } = await openLesson();
  await panel.click('Play');
  await expect.poll(async () => (await panel.state()).time).toBeGreaterThan(0.3);
  await panel.click('Pause');
  await panel.set('Volume', 0.35);
  await panel.click('Mute');
  await panel.set('Speed', '1.5');
  await panel.set('Seek', 30);
  const expected = { time: near(30), paused: true, volume: near(0.35), muted: true, rate: 1.5 };
  await expect.poll(media).toEqual(expected);
  await expect.poll(panel.state).toEqual(expected);
  await expect.poll(() => panel.texts('.seek .time')).toEqual(['0:30', '−0:38']);
  expect(await panel.read('Seek')).toMatchObject({ spoken: '30 seconds of 1 minute 8 seconds' });
  const buffered = () =>
    panel.evaluate(() => Number.parseFloat(document.querySelector('.seek-bar').style.getPropertyValue('--buffered')));
  await expect.poll(buffered).toBeGreaterThan((30 / 68.4) * 100);
});

test('changes made on the page show in the panel', async () => {
  const { page } = await openLesson();
  await page.evaluate(
    () => void Object.assign(document.querySelector('video'), { currentTime: 9, volume: 0.5, playbackRate: 1.1 }),
  );
  await expect.poll(panel.state).toEqual({ time: near(9), paused: true, volume: 0.5, muted: false, rate: 1.1 });
  await expect.poll(panel.activeCues).toEqual([THIRD_CUE.text]);
});

test('steps by seconds and by cue', async () => {
  await openLesson();
  const steps = [
    ['Forward 10 seconds', 10],
    ['Previous cue', 3.664],
    ['Next cue', THIRD_CUE.start],
    ['Back 10 seconds', 0],
  ];
  for (const [name, time] of steps) {
    await panel.click(name);
    await expect.poll(panel.state).toMatchObject({ time: near(time) });
  }
});

test('the seek slider takes keys, and keeps quiet while it has the focus in playback', async () => {
  const { page, media } = await openLesson();
  await panel.focus('Seek');
  await panel.press('ArrowRight');
  await expect.poll(media).toMatchObject({ time: near(10) });
  await page.evaluate(() => document.querySelector('video').play());
  await expect.poll(async () => (await panel.texts('.seek .time'))[0] >= '0:12').toBe(true);
  expect(await panel.read('Seek')).toMatchObject({ spoken: '10 seconds of 1 minute 8 seconds' });
});

test('what cannot be done is disabled, and a click gives the reason', async () => {
  await open(video('Bare', ''));
  await expect.poll(() => panel.read('Next cue')).toMatchObject({ disabled: true, title: 'That needs a transcript.' });
  await panel.insist('Next cue');
  await expect.poll(() => panel.texts('[role=alert] .notice')).toEqual(['That needs a transcript.']);
});

test('a player that breaks when currentTime is written is offered no seek', async () => {
  await open(video(), { address: 'https://www.netflix.com/watch/1' });
  await expect.poll(panel.text).toContain('This player gives no control of position.');
  expect(await panel.read('Seek')).toMatchObject({ disabled: true });
});

test.each([
  ['src', video('Gone', '', '/missing.webm')],
  ['source', '<video controls><source src="/missing.webm"></video>'],
])('media whose %s fails to load says so', async (_, markup) => {
  await open(markup);
  await expect.poll(panel.text).toContain('The media could not be loaded.');
});

test('theme, text size, seek step and language apply at once in an open panel', async () => {
  const options = await openExtensionPage('options.html');
  await options.set('Theme', 'Dark');
  await options.set('Text size', '150');
  await options.set('Seek step', '5 seconds');
  const appearance = () =>
    panel.evaluate(() => [
      getComputedStyle(document.body).backgroundColor,
      getComputedStyle(document.documentElement).fontSize,
    ]);
  await expect.poll(appearance).toEqual(['rgb(23, 27, 28)', '24px']);

  await options.set('Preferred languages', 'de, klingonish');
  await options.click('Add language');
  await expect.poll(options.text).toContain('“klingonish” is not a language code.');
  expect(await options.read('Preferred languages')).toMatchObject({ value: 'de, klingonish' });
  await options.set('Preferred languages', 'de');
  await options.click('Add language');
  await open(
    video(
      'Lesson',
      '<track src="/media/lesson.en.vtt" srclang="en" default><track src="/media/lesson.de.vtt" srclang="de">',
    ),
  );
  await expect.poll(panel.track).toBe('German');
  await panel.click('Forward 5 seconds');
  await expect.poll(panel.state).toMatchObject({ time: near(5) });
  await options.click('Remove German');
  await expect.poll(panel.track).toBe('English');
});

test('the default speed reaches open and new players, and yields to a later choice', async () => {
  const { page, media } = await openLesson();
  await setPreference('defaultSpeed', 1.5);
  await expect.poll(media).toMatchObject({ rate: 1.5 });
  await page.evaluate(() => void Object.assign(document.querySelector('video'), { playbackRate: 2, currentTime: 20 }));
  await expect.poll(panel.state).toMatchObject({ rate: 2, time: near(20) });
  const next = await openLesson();
  await expect.poll(next.media).toMatchObject({ rate: 1.5 });
  expect(await media()).toMatchObject({ rate: 2 });
});

test('a site can be switched off and on again, with no reload', async () => {
  const options = await openExtensionPage('options.html');
  const { page } = await openLesson();
  await page.evaluate(() => Object.assign(window, { sameDocument: true }).name);
  await expect.poll(badge).toBe('1');
  await options.set('Sites switched off', 'https://course.test/some/page');
  await options.click('Add site');
  await expect.poll(panel.text).toContain('Sidecue is off on this site');
  await expect.poll(badge).toBe('');
  await panel.click('Switch on for this site');
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await expect.poll(badge).toBe('1');
  expect(await page.evaluate(() => window.sameDocument)).toBe(true);
});
