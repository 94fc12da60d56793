import { expect, test } from 'vitest';
import { serveYouTube, UNCAPTIONED } from '../doubles/youtube/server';
import { LIBRARIES, VIDEO_JS } from '../harness/libraries';
import { FIRST_CUE, iframe, LESSON, THIRD_CUE, track } from '../harness/markup';
import { near, useWorld } from '../harness/world';

const { server, panel, open } = useWorld();

/** Runs in the page, and notes each mode that its scripts do not set themselves. */
const WATCH_MODES = `<script>
  const { get, set } = Object.getOwnPropertyDescriptor(TextTrack.prototype, 'mode');
  const setByPage = new Map();
  Object.defineProperty(TextTrack.prototype, 'mode', { get, set(mode) { setByPage.set(this, mode); set.call(this, mode); } });
  window.foreignModes = () => [...document.querySelector('video').textTracks].filter((track) => track.mode !== (setByPage.get(track) ?? 'disabled')).map(({ label }) => label);
</script>`;

test.each(Object.keys(LIBRARIES))('%s gives both its tracks, and their modes are left alone', async (name) => {
  const page = await open(WATCH_MODES + LIBRARIES[name]);
  await expect.poll(panel.players).toEqual([`Lesson · ${name.replace(/ as in .*/, '')}`]);
  await expect.poll(panel.tracks).toEqual(['English', 'Deutsch']);
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  await panel.set('Track', 'Deutsch');
  await expect.poll(async () => (await panel.cues()).join(' ')).toContain('Mond');
  expect(await page.evaluate(() => foreignModes())).toEqual([]);
});

test('cues that only Video.js holds are read, also those added later', async () => {
  const page = await open(`${VIDEO_JS}<video id="film" class="video-js" width="400" src="${LESSON}"></video><script>
    const made = videojs('film').addTextTrack('captions', 'Made', 'en');
    window.say = (startTime, text) => made.addCue({ startTime, endTime: startTime + 2, text });
    say(0, 'First.');</script>`);
  await expect.poll(panel.cues).toEqual(['First.']);
  await page.evaluate(() => say(3, 'Second.'));
  await expect.poll(panel.cues).toEqual(['First.', 'Second.']);
});

test('in JW Player’s ad the transcript holds, and says so', async () => {
  const page = await open(LIBRARIES['JW Player']);
  await panel.click('Play');
  await panel.click('Pause');
  await expect.poll(panel.state).toMatchObject({ paused: true });
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  await panel.set('Seek', 9.5);
  await expect.poll(panel.activeCues).toEqual([THIRD_CUE.text]);
  await page.evaluate(() => jwplayer('film').standIn.startAd());
  await expect.poll(panel.text).toContain('An ad is playing.');
  await expect.poll(() => page.evaluate(() => document.querySelector('video').currentTime)).toBeGreaterThan(0.5);
  expect([await panel.activeCues(), (await panel.state()).time]).toEqual([[THIRD_CUE.text], near(9.5)]);
});

test('a library that wraps an embed gives it the page’s own tracks', async () => {
  serveYouTube(server);
  await open(`<div class="able-wrapper"><video hidden data-youtube-id="${UNCAPTIONED}">${track()}</video>
    ${iframe(`https://www.youtube.com/embed/${UNCAPTIONED}`)}</div>`);
  await expect.poll(panel.players).toEqual(['Silent film · YouTube']);
  await expect.poll(panel.cues).toContain(FIRST_CUE);
});
