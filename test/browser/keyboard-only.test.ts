import { expect, test } from 'vitest';
import { captions, numberedCues, track, video } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { near, SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open } = world;

/** The name of what has the focus, or null if that is lost or out of sight. */
function focused() {
  const element = document.activeElement;
  if (element === document.body || !element.checkVisibility({ visibilityProperty: true })) return null;
  return (element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent).trim();
}

async function press(...keys) {
  for (const key of keys) {
    await panel.press(key);
    await expect.poll(() => panel.evaluate(focused), `the focus after ${key}`).not.toBeNull();
  }
}

async function tabTo(name, key = 'Tab') {
  for (let stops = 0; stops < 30 && !(await panel.evaluate(focused))?.match(name); stops++) await press(key);
  expect(await panel.evaluate(focused)).toMatch(name);
}

const hasFocus = (name) => expect.poll(() => panel.evaluate(focused)).toBe(name);

test('the whole job is done by keyboard, and the focus is never lost', async () => {
  server.route(`${SITE}/long.vtt`, captions(numberedCues(3000, 0.02)));
  const tracks = track('/long.vtt') + track('/media/lesson.chapters.vtt', 'kind="chapters"');
  const on = onPage(world, await open(video('Other', '', '/media/recap.webm') + video('Long', tracks)));
  const lesson = () =>
    on.run(() =>
      (({ currentTime, paused, playbackRate }) => ({ currentTime, paused, playbackRate }))(
        document.querySelector('[title=Long]'),
      ),
    );
  await expect.poll(panel.players).toHaveLength(2);

  await tabTo(/^Player$/);
  await press('ArrowDown');
  await expect.poll(panel.cues).toContain('Line 0.');
  await tabTo(/^Speed$/);
  await press('ArrowUp');
  await expect.poll(lesson).toMatchObject({ playbackRate: 0.75 });
  await tabTo(/^Captions on the player$/);
  await press('Enter');
  await expect.poll(on.captions).toEqual(['Line 0.']);

  // The list has recycled every row by the time that the focus is at its end.
  await tabTo(/^Line 0\.$/);
  await press('End');
  await hasFocus('Line 2999.');
  expect(await panel.cues()).not.toContain('Line 100.');
  await press('ArrowUp', 'Enter');
  await expect.poll(on.captions).toEqual(['Line 2998.']);

  // Playback takes the list elsewhere, and the cue keeps the focus.
  await press('Alt+Shift+Home', 'Alt+Shift+P');
  await expect.poll(lesson).toSatisfy(({ currentTime, paused }) => !paused && currentTime > 0.5 && currentTime < 50);
  await expect.poll(panel.state).toMatchObject({ paused: false });
  await press('Alt+Shift+P');
  await expect.poll(lesson).toMatchObject({ paused: true });
  await hasFocus('Line 2998.');

  await press('Alt+Shift+Q');
  await hasFocus('Search transcript');
  await press(...'1500');
  await expect.poll(() => panel.texts('mark.current')).toEqual(['1500']);
  await press('Escape');
  await tabTo(/^Transcript$/, 'Shift+Tab');
  await press('ArrowRight');
  await tabTo(/^Two bulges/);
  await press('Enter');
  await expect.poll(lesson).toMatchObject({ currentTime: near(12.567) });

  await press('Alt+Shift+H');
  await hasFocus('Close');
  await press('Escape');
  await expect.poll(() => panel.evaluate(focused)).toMatch(/^Two bulges/);

  // The view that has the focus goes with its player.
  await on.run(() => document.querySelector('[title=Long]').remove());
  await expect.poll(panel.players).toHaveLength(1);
  await expect.poll(() => panel.evaluate(focused)).not.toBeNull();
});
