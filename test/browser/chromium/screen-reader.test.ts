import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FIRST_CUE, THIRD_CUE, track, video } from '../../harness/markup';
import { usePlaywright } from '../../harness/playwright';
import { SITE } from '../../harness/world';

const { server, visit } = usePlaywright();

const READER = readFileSync('node_modules/@guidepup/virtual-screen-reader/lib/esm/index.browser.js', 'utf8');

/** Starts a virtual screen reader in a panel. `heard` gives what it has said since the last call. */
async function listenTo(panel) {
  await panel.evaluate(
    `(() => { ${READER.replace(/export\s*\{[^}]*?([\w$]+) as virtual[^}]*\}/, 'window.reader = $1')}\n})()`,
  );
  await panel.evaluate(() => reader.start({ container: document.body }));
  return {
    log: () => panel.evaluate(() => reader.spokenPhraseLog()),
    forget: () => panel.evaluate(() => reader.clearSpokenPhraseLog()),
  };
}

async function openLesson() {
  server.route(`${SITE}/lesson`, video('Lesson', track() + track('/media/lesson.chapters.vtt', 'kind="chapters"')));
  const { page, panel } = await visit(`${SITE}/lesson`);
  await panel.getByText(FIRST_CUE).waitFor();
  await panel.getByRole('slider', { name: 'Seek', disabled: false }).waitFor();
  return { page, panel, ...(await listenTo(panel)) };
}

test('nothing is said unasked during playback, not even by the focused seek slider', async () => {
  const { page, panel, log, forget } = await openLesson();
  const seek = panel.getByRole('slider', { name: 'Seek' });
  await page.locator('video').evaluate((media) => Object.assign(media, { currentTime: 10 }).play());
  await panel.getByRole('button', { name: 'Pause' }).waitFor();
  await seek.focus();
  await expect.poll(log).toContainEqual(expect.stringMatching(/^slider, Seek,.* \d+ seconds of 1 minute 8 seconds/));
  await forget();
  // A real screen reader also speaks each change of the focused control, which the virtual one does not.
  await seek.evaluate((slider) => {
    window.changes = [];
    new MutationObserver((records) => changes.push(...records.map(({ attributeName }) => attributeName))).observe(
      slider,
      { attributes: true },
    );
  });
  const active = () =>
    panel.locator('[data-cue][aria-current]').evaluateAll((cues) => cues.map(({ dataset }) => dataset.cue).join());
  const passed = new Set();
  await expect.poll(async () => passed.add(await active()).size).toBeGreaterThan(2);
  expect([await log(), await panel.evaluate(() => changes)]).toEqual([[], []]);
});

test('a burst of seeks is one phrase, with the time in words', async () => {
  const { panel, log, forget } = await openLesson();
  await forget();
  await panel.getByRole('button', { name: 'Forward 10 seconds' }).evaluate((button) => {
    for (let presses = 0; presses < 6; presses++) button.click();
  });
  await expect.poll(log).toEqual(['polite: 1 minute']);
  await panel.keyboard.press('Alt+Shift+W');
  await expect.poll(log).toEqual(['polite: 1 minute', 'polite: 1 minute of 1 minute 8 seconds']);
});

test('each cue is a button with its time in words, and the current one says so and is marked by more than colour', async () => {
  const { panel, log } = await openLesson();
  await panel.getByRole('button', { name: FIRST_CUE }).focus();
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await panel.keyboard.press(key);
  await expect.poll(log).toContain(`button, ${THIRD_CUE.text}, 8 seconds`);
  const current = panel.locator(`[data-start="${THIRD_CUE.start}"][aria-current]`);
  expect(await current.evaluate((cue) => getComputedStyle(cue).textDecorationLine)).toBe('underline');
  for (const key of ['ArrowUp', 'ArrowDown']) await panel.keyboard.press(key);
  await expect.poll(log).toContainEqual(expect.stringMatching(/gravity of the Moon.*current/));
});

test('the position is spoken in the language of the interface', async () => {
  server.route(`${SITE}/live`, video());
  const { page, panel } = await visit(`${SITE}/live`);
  await page.locator('video').evaluate((media) => Object.assign(media, { currentTime: 63 }).title);
  await panel.evaluate(() => chrome.storage.sync.set({ uiLanguage: { version: 1, value: 'de' } }));
  await expect
    .poll(() => panel.locator('.seek input').getAttribute('aria-valuetext'))
    .toBe('1 Minute 3 Sekunden von 1 Minute 8 Sekunden');
});
