import { expect, test } from 'vitest';
import { pressOn } from '@/scripts/browsers/session';
import { captions, LESSON, track, video } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { storedIn } from '../harness/transcripts';
import { near, SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, setPreferences, storedPreference, closePanel } = world;

async function openAided(markup, options = {}) {
  const on = onPage(world, await open(markup, options));
  await on.featuresReady();
  return on;
}

test('the speed holds against a site that resets it on play and on seek, and its own menu wins', async () => {
  await closePanel();
  await setPreferences({ defaultSpeed: 2 });
  const on = await openAided(`${video()}<button onclick="media.playbackRate = 1.5">1.5×</button><script>
    const media = document.querySelector('video');
    let resets = 0;
    for (const type of ['play', 'seeking']) media.addEventListener(type, () => { media.playbackRate = 1; resets++; });
  </script>`);
  const state = () => on.run(() => [resets, media.playbackRate]);
  await expect.poll(state).toEqual([0, 2]);
  await on.play();
  await expect.poll(state).toEqual([1, 2]);
  for (const resets of [2, 3, 4, 5]) {
    await on.setMedia({ currentTime: resets % 2 ? 5 : 30 });
    await expect.poll(state).toEqual([resets, 2]);
  }
  const { time } = await on.media();
  await expect.poll(async () => (await on.media()).time).toBeGreaterThan(time + 1.5);
  await on.page.click('button');
  await expect.poll(() => storedPreference('defaultSpeed')).toBe(1.5);
  await on.setMedia({ currentTime: 40 });
  await expect.poll(state).toEqual([6, 1.5]);
});

test('a site that undoes every change is not fought for ever, and the panel says so', async () => {
  const on = await openAided(`${video()}<script>
    let changes = 0;
    document.querySelector('video').onratechange = ({ target }) => {
      if (target.playbackRate !== 1) [target.playbackRate, changes] = [1, changes + 1];
    };
  </script>`);
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  await panel.set('Speed', '2');
  await expect.poll(panel.text).toContain('This site keeps resetting the speed');
  expect(await on.run(() => changes)).toBeLessThan(10);
  await expect.poll(() => storedPreference('defaultSpeed')).toBe(2);
});

test('speed and volume follow the user to other sites, unless the speed is kept for one', async () => {
  await openAided(video());
  await panel.set('Speed', '4');
  await panel.set('Volume', 0.3);
  await expect.poll(() => storedPreference('volume', 'local')).toBe(0.3);
  await expect.poll(() => storedPreference('defaultSpeed')).toBe(4);
  const other = await openAided(video('Other'), { address: 'https://other.test/' });
  await expect.poll(other.media).toMatchObject({ rate: 4, volume: 0.3 });
  await expect.poll(panel.players).toEqual(['Other · Video']);
  await panel.click('Access');
  await panel.click('Keep a speed for other.test alone');
  await expect.poll(() => storedPreference('sites')).toHaveLength(1);
  await panel.set('Speed', '0.25');
  await expect.poll(() => storedPreference('sites')).toEqual([{ site: 'other.test', defaultSpeed: 0.25 }]);
  expect(await storedPreference('defaultSpeed')).toBe(4);
});

test('a later visit offers to resume, on the player and in the panel', async () => {
  const markup = video('Lesson', '', `${LESSON}?resumed`);
  const first = await openAided(markup);
  await first.play();
  await expect.poll(panel.state).toMatchObject({ paused: false });
  await first.run(() => Object.assign(document.querySelector('video'), { currentTime: 42 }).pause());
  await expect.poll(storedIn(panel)).toMatchObject({ positions: expect.arrayContaining([42]) });

  const later = await openAided(markup);
  await expect.poll(panel.text).toContain('Resume at 0:42');
  expect(await later.media()).toMatchObject({ time: 0 });
  await later.click('Resume at 0:42');
  await expect.poll(later.media).toMatchObject({ time: near(42), paused: true });
  await expect.poll(panel.text).not.toContain('Resume at');
});

test('with the panel closed, playback pauses after each cue, and a key repeats it', async () => {
  server.route(
    `${SITE}/short.vtt`,
    captions([
      [0, 0.8, 'One'],
      [0.8, 1.6, 'Two'],
      [1.6, 60, 'Three'],
    ]),
  );
  await closePanel();
  await setPreferences({ pauseAfterCue: true, captions: true });
  const on = await openAided(
    `${video('Lesson', track('/short.vtt'))}<script>let pauses = 0; addEventListener('pause', () => pauses++, true)</script>`,
  );
  await expect.poll(on.captions).toEqual(['One']);
  for (const [pauses, key, text] of [
    [1, 'P', 'One'],
    [2, 'R', 'One'],
    [3, 'P', 'Two'],
  ]) {
    await pressOn(on.page, `Alt+Shift+${key}`);
    await expect.poll(() => on.run(() => pauses)).toBe(pauses);
    await expect.poll(on.captions).toEqual([text]);
  }
});
