import { expect, test } from 'vitest';
import { pressOn, waitFor } from '@/scripts/browsers/session';
import { EMBEDS } from '../doubles/embeds';
import { veronaHost, veronaPlayer } from '../doubles/verona';
import { iframe, THIRD_CUE, track, video } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { near, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, setPreferences, closePanel } = world;

const CHAPTERED = video('Lesson', track() + track('/media/lesson.chapters.vtt', 'kind="chapters" srclang="en"'));

async function openAided(markup) {
  const on = onPage(world, await open(markup));
  await on.featuresReady();
  await world.focusPage(on.page);
  return { ...on, press: (key) => pressOn(on.page, `Alt+Shift+${key}`) };
}

test('with the panel closed, keys control the player, say what they did, and are listed', async () => {
  await closePanel();
  const on = await openAided(CHAPTERED);
  const steps = [
    ['ArrowRight', { time: near(10) }, '10 seconds'],
    ['J', { time: near(3.664) }, '3 seconds'],
    ['K', { time: near(THIRD_CUE.start) }, '8 seconds'],
    ['PageDown', { time: near(12.567) }, 'Two bulges, at 12 seconds'],
    ['W', {}, '12 seconds of 1 minute 8 seconds'],
    ['F', { rate: 1.25 }, 'Speed: 1.25×'],
    ['ArrowDown', { volume: 0.9 }, 'Volume: 90%'],
    ['D', {}, 'Audio description: on. This player has no descriptions. You can add a file in the panel.'],
    ['End', {}, 'This media is not live.'],
    ['P', { paused: false }, 'Playing'],
  ];
  for (const [key, state, phrase] of steps) {
    await on.press(key);
    await expect.poll(async () => (await on.layers()).toast).toBe(phrase);
    expect(await on.media()).toMatchObject(state);
  }
  await expect.poll(async () => (await on.layers()).announced).toContain('Playing');
  await on.press('H');
  await expect.poll(async () => (await on.layers()).rows).toContainEqual(['Play or pause', 'Alt + Shift + P']);
  await pressOn(on.page, 'Escape');
  await expect.poll(async () => (await on.layers()).rows).toEqual([]);
});

test('no shortcut fires while typing, in a shadow root or an editable region either', async () => {
  await setPreferences({ shortcutModifiers: '', shortcutKeys: { mute: 'B' } });
  const on = await openAided(`${video()}<input><textarea></textarea><p contenteditable>.</p><b></b><i></i><script>
    const inShadow = (name, mode) => {
      const host = document.querySelector(name).appendChild(document.createElement('span'));
      return host.attachShadow({ mode }).appendChild(document.createElement('input'));
    };
    window.fields = [...document.querySelectorAll('input,textarea,p'), inShadow('b', 'open'), inShadow('i', 'closed')];
  </script>`);
  for (let index = 0; index < 5; index++) {
    await on.page.evaluate((at) => fields[at].focus(), index);
    await pressOn(on.page, 'f');
  }
  expect(await on.run(() => fields.map((field) => (field.value ?? field.textContent).replace('.', '')))).toEqual(
    Array(5).fill('f'),
  );
  await on.page.evaluate(() => fields[4].blur());
  await pressOn(on.page, 'b');
  await expect.poll(on.media).toMatchObject({ muted: true, rate: 1 });
});

test('a key reaches a player in another frame, also from a frame that has none, and by messages alone', async () => {
  EMBEDS.vimeo.serve(server);
  server.route('https://comments.test/', '<button>Like</button>');
  await closePanel();
  const page = await open(iframe('https://comments.test/') + iframe(EMBEDS.vimeo.src));
  const player = onPage(world, page, 'vimeo');
  await waitFor('the player', () =>
    onPage(world, page).beside(() =>
      globalThis[Symbol.for('sidecue.handover')].bridge
        .reports()
        .some(({ features, status }) => features && status === 'main'),
    ),
  );
  await pressOn(page, 'Alt+Shift+ArrowRight');
  await expect.poll(player.media).toMatchObject({ time: near(10) });

  await world.focusPage(page);
  await page.mouse.click(200, 200);
  const comments = onPage(world, page, 'comments.test');
  // That frame gets its bridge only now, and takes keys a moment later. Telling the position twice does no harm.
  const told = async () => (await comments.layers()).toast ?? pressOn(page, 'Alt+Shift+W');
  await expect.poll(told).toContain('10 seconds of');
  await pressOn(page, 'Alt+Shift+P');
  await expect.poll(player.media).toMatchObject({ paused: false });
});

test('keys work in the panel, which lists chapters and shows metadata on request', async () => {
  server.route('https://course.test/data.vtt', 'WEBVTT\n\n00:10.000 --> 00:20.000\n{"slide": 2}\n');
  const on = await openAided(
    CHAPTERED.replace('</video>', `${track('/data.vtt', 'kind="metadata" label="Slides"')}</video>`),
  );
  await panel.click('Chapters');
  const current = () => panel.texts('.timed-list [aria-current="true"] > :first-child');
  await expect.poll(current).toEqual(['The daily rhythm']);
  await expect.poll(async () => (await panel.texts('.chapter-mark')).length).toBe(4);
  await panel.click('Next chapter');
  await expect.poll(current).toEqual(['Two bulges']);
  await panel.focus('Next chapter');
  await panel.press('Alt+Shift+PageDown');
  await expect.poll(on.media).toMatchObject({ time: near(25.351) });
  await expect.poll(current).toEqual(['Later each day']);
  await panel.click('Previous chapter');
  await expect.poll(current).toEqual(['Two bulges']);

  await panel.click('Access');
  expect(server.requestsTo('data.vtt')).toEqual([]);
  await panel.set('Metadata track', 'Slides (Metadata)');
  await expect.poll(current).toEqual(['{"slide": 2}']);
  await panel.press('Alt+Shift+Q');
  await expect.poll(() => panel.evaluate(() => document.activeElement.type)).toBe('search');
});

test('a Verona player’s keys and media are left alone, whatever is switched on', async () => {
  await setPreferences({ defaultSpeed: 2, captions: true });
  server.route('https://modules.test/player', `${veronaPlayer()}${iframe('https://inner.test/')}`);
  server.route('https://inner.test/', video());
  const on = await openAided(veronaHost(['src="https://modules.test/player"']) + video());
  await expect.poll(on.media).toMatchObject({ rate: 2 });
  const [module, inner] = ['modules.test', 'inner.test'].map((frame) => onPage(world, on.page, frame));
  await expect.poll(() => inner.run(() => document.querySelector('video')?.readyState)).toBeGreaterThan(0);
  await module.run(() => {
    window.keys = [];
    addEventListener('keydown', ({ code, defaultPrevented }) => code === 'KeyM' && keys.push(defaultPrevented));
  });
  const { x, y } = await on.picture('iframe');
  await on.page.mouse.click(x + 4, y + 4);
  await expect.poll(() => module.run(() => document.hasFocus())).toBe(true);
  await on.press('M');
  await expect.poll(() => module.run(() => keys)).toEqual([false]);
  for (const frame of [module, inner]) {
    expect(await frame.media()).toMatchObject({ rate: 1, muted: false });
    expect(await frame.run(() => document.querySelector('[data-sidecue-layer]'))).toBeNull();
  }
});
