import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { waitFor } from '@/scripts/browsers/session';
import { captions, numberedCues, track, video } from '../../harness/markup';
import { onPage } from '../../harness/on-page';
import { near, SITE, useWorld } from '../../harness/world';

const world = useWorld({ autoplay: 'blocked' });
const { server, panel, open, setPreferences } = world;

const DESCRIBED = video('Lesson', track('/seen.vtt', 'kind="descriptions" srclang="en"')).replace(
  '<video',
  '<video muted',
);

/** No test can press a key of the browser's own window, so the command's event is raised in the background. */
async function command(name) {
  await panel.evaluate(() => chrome.runtime.sendMessage('wake').catch(() => undefined));
  const background = await world.session().browser.waitForTarget((target) => target.url().endsWith('/background.js'));
  await (await background.worker()).evaluate((given) => chrome.commands.onCommand.dispatch(given), name);
}

test('with no voice in the browser, a description is shown instead, and playback goes on', async () => {
  server.route(`${SITE}/seen.vtt`, captions([[0, 60, 'A beach.']]));
  await setPreferences({ descriptions: true, descriptionPause: 'always' });
  const on = onPage(world, await open(DESCRIBED));
  await on.featuresReady();
  await panel.click('Play');
  await expect.poll(panel.text).toContain('The browser has no voice.');
  await expect.poll(on.captions).toEqual(['A beach.']);
  await expect.poll(on.media).toMatchObject({ paused: false });
});

test('a description is spoken through the browser’s real speech APIs, before a gesture on the page and after', async () => {
  const { browser } = world.session();
  const engine = await browser.installExtension(resolve('test/doubles/voice-engine'));
  await waitFor('the voice', () => panel.evaluate(async () => (await chrome.tts.getVoices()).length));
  const speeches = [];
  server.route('https://voice.test/speak', (_, response, { searchParams }) =>
    speeches.push({ text: searchParams.get('text'), finish: () => response.end() }),
  );
  const texts = ['A beach.', 'A gull.'].map((text) => `${text}${' And more.'.repeat(60)}`);
  server.route(
    `${SITE}/seen.vtt`,
    captions([
      [0, 20, texts[0]],
      [30, 60, texts[1]],
    ]),
  );
  await setPreferences({ descriptions: true, descriptionPause: 'always' });
  const on = onPage(world, await open(DESCRIBED));
  await on.featuresReady();
  await command('play-pause');
  for (const [index, text] of texts.entries()) {
    await expect.poll(() => speeches[index]?.text).toBe(text);
    await expect.poll(on.media).toMatchObject({ paused: true });
    speeches[index].finish();
    await expect.poll(on.media).toMatchObject({ paused: false });
    if (index > 0) break;
    await on.page.mouse.click(500, 400);
    await on.setMedia({ currentTime: 30 });
  }
  await browser.uninstallExtension(engine);
});

test('a description for a screen reader is live text in the browser’s accessibility tree', async () => {
  server.route(`${SITE}/seen.vtt`, captions(numberedCues(13, 5)));
  await setPreferences({ descriptions: true, describeBy: 'screenReader' });
  const on = onPage(world, await open(DESCRIBED));
  await on.featuresReady();
  await panel.click('Play');
  const devTools = await on.page.createCDPSession();
  const liveText = async () => {
    const { nodes } = await devTools.send('Accessibility.getFullAXTree');
    const textOf = (node) =>
      node.name?.value ||
      nodes
        .filter(({ parentId }) => parentId === node.nodeId)
        .map(textOf)
        .join('');
    return nodes
      .filter(({ properties }) => properties?.some(({ name, value }) => name === 'live' && value.value === 'polite'))
      .map(textOf)
      .join();
  };
  await expect.poll(liveText).toMatch(/Line \d+\./);
});

test('browser-wide commands have keys, and reach the player that they last reached from another tab', async () => {
  const keys = await panel.evaluate(async () =>
    (await chrome.commands.getAll()).map(({ name, shortcut }) => `${name} ${shortcut}`),
  );
  expect(keys.sort()).toEqual(['_execute_action Alt+Shift+O', 'back Alt+Shift+8', 'play-pause Alt+Shift+9']);
  const on = onPage(world, await open(video()));
  await on.featuresReady();
  await on.page.mouse.click(500, 400);
  await on.setMedia({ currentTime: 30 });
  await command('back');
  await expect.poll(on.media).toMatchObject({ time: near(20) });
  await open('Notes');
  await command('play-pause');
  await expect.poll(on.media).toMatchObject({ paused: false });
});

test('keys work on other layouts, and AltGr is left to type', async () => {
  await setPreferences({ shortcutModifiers: 'Ctrl+Alt' });
  const on = onPage(world, await open(video()));
  await on.featuresReady();
  const devTools = await on.page.createCDPSession();
  const CTRL_ALT = 3;
  const press = (key, code, windowsVirtualKeyCode) =>
    devTools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      modifiers: CTRL_ALT,
      key,
      code,
      windowsVirtualKeyCode,
    });
  // The protocol has no AltGr, so the event is told that it is down.
  await on.beside(() => {
    KeyboardEvent.prototype.getModifierState = function (name) {
      return name === 'AltGraph' && this.key === 'µ';
    };
  });
  await press('µ', 'KeyM', 77);
  await press('а', 'KeyF', 70);
  await expect.poll(on.media).toMatchObject({ rate: 1.25, muted: false });
  await press('m', 'Semicolon', 77);
  await expect.poll(on.media).toMatchObject({ muted: true });
});
