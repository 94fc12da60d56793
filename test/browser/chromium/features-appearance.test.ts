import { expect, test } from 'vitest';
import { captions, FIRST_CUE, LESSON, track, video } from '../../harness/markup';
import { expectAdaptable, expectPresentable, savePicture, usePlaywright } from '../../harness/playwright';
import { storedIn } from '../../harness/transcripts';
import { SITE } from '../../harness/world';

const { server, visit, openExtensionPage } = usePlaywright();

const prefer = (page, values) =>
  page.evaluate(
    (all) =>
      chrome.storage.sync.set(
        Object.fromEntries(Object.entries(all).map(([key, value]) => [key, { version: 1, value }])),
      ),
    values,
  );

async function openFullLesson() {
  server.route(`${SITE}/seen.vtt`, captions([[0, 68, 'Waves roll over a beach.']]));
  const tracks = [
    track(),
    track('/media/lesson.de.vtt', 'srclang="de" label="Deutsch"'),
    track('/media/lesson.chapters.vtt', 'kind="chapters"'),
    track('/seen.vtt', 'kind="descriptions" srclang="en"'),
    track('/seen.vtt?data', 'kind="metadata" label="Slides"'),
  ];
  const markup = video('How tides work', tracks.join(''), LESSON).replace(
    'width="320" height="180"',
    'width="800" data-sign-src="/media/recap.webm"',
  );
  server.route(`${SITE}/full`, `<!doctype html><html lang="en"><title>Lesson</title>${markup}`);
  const visited = await visit(`${SITE}/full`);
  await visited.panel.getByText(FIRST_CUE).waitFor();
  return visited;
}

test('the panel’s views hold at 200 % text, in forced colours and right to left', async () => {
  const { panel } = await openFullLesson();
  const show = (name) => panel.locator(`#tab-${name}`).click();
  await expectAdaptable(panel, 'transcript');
  await show('chapters');
  await expectPresentable(panel, 'chapters');
  await expectAdaptable(panel, 'chapters');

  await prefer(panel, { captions: true, descriptions: true, describedVersion: true, signLanguage: true });
  await show('access');
  await panel.getByRole('combobox', { name: 'Metadata track' }).selectOption({ index: 1 });
  for (const summary of await panel.locator('.access summary').all()) await summary.click();
  await panel.getByText('names no described version').waitFor();
  await expectPresentable(panel, 'access');
  await expectAdaptable(panel, 'access');

  await panel.getByRole('button', { name: 'Keyboard shortcuts' }).click();
  await expectPresentable(panel, 'help');
  await expectAdaptable(panel, 'help');
  await panel.keyboard.press('Escape');

  await prefer(panel, { uiLanguage: 'ar', contrast: 'high' });
  await panel.locator('html[dir="rtl"][lang="ar"]').waitFor();
  await show('transcript');
  await expectPresentable(panel, 'arabic');
  const [first, last] = await Promise.all(
    ['transcript', 'focusLog'].map((name) => panel.locator(`#tab-${name}`).boundingBox()),
  );
  expect(first.x).toBeGreaterThan(last.x);

  await panel.setViewportSize({ width: 320, height: 600 });
  await show('access');
  for (const uiLanguage of ['de', 'fr', 'es', 'ja']) {
    await prefer(panel, { uiLanguage, contrast: 'normal' });
    await panel.locator(`html[lang="${uiLanguage}"]`).waitFor();
    await savePicture(panel, `access-${uiLanguage}`);
    expect(
      await panel.evaluate(
        () =>
          [...document.querySelectorAll('html, .view-body')].filter((box) => box.scrollWidth > box.clientWidth).length,
      ),
    ).toBe(0);
  }
});

test('the first-run page and the options hold too', async () => {
  const welcome = await openExtensionPage('welcome.html');
  await welcome.getByText('Or press Alt+Shift+O.').waitFor();
  await expectPresentable(welcome, 'welcome');
  await expectAdaptable(welcome, 'welcome');

  await prefer(welcome, {
    sites: [{ site: 'course.test', defaultSpeed: 1.5 }],
    shortcutKeys: { faster: 'P' },
    languages: ['de', 'fr'],
  });
  const options = await openExtensionPage('options.html');
  await options.getByText('Change the keys', { exact: true }).click();
  await options.getByRole('button', { name: 'Delete stored data' }).click();
  await options.getByLabel('Import settings').setInputFiles('package.json');
  await options.getByText('Nothing was changed.').waitFor();
  await expectPresentable(options, 'options');
  await expectAdaptable(options, 'options');
});

test('what Sidecue draws on a page is presentable', async () => {
  const { page, panel } = await openFullLesson();
  await panel.getByRole('button', { name: 'Play', exact: true }).click();
  await panel.getByRole('slider', { name: 'Seek' }).fill('30');
  await panel.getByRole('button', { name: 'Pause', exact: true }).click();
  await expect.poll(storedIn(panel)).toMatchObject({ positions: [expect.any(Number)] });
  await page.reload();
  await prefer(panel, {
    captions: true,
    secondLanguage: 'de',
    descriptions: true,
    showDescriptions: true,
    describeBy: 'none',
    signLanguage: true,
  });
  const layers = () =>
    panel.evaluate(async () => {
      const func = () =>
        [...document.querySelectorAll('span[data-sidecue-layer]')]
          .map((host) => chrome.dom.openOrClosedShadowRoot(host).innerHTML)
          .join('');
      const tabId = Number(new URLSearchParams(location.search).get('tab'));
      return (await chrome.scripting.executeScript({ target: { tabId }, func }))[0].result;
    });
  await panel.getByText('Resume at').waitFor();
  await expectPresentable(panel, 'resume');
  await expect.poll(layers).toMatch(/^(?=.*Waves roll)(?=.*Smaller)(?=.*Resume at)/s);
  const markup = await layers();
  await page.locator('video').evaluate((media) => Object.assign(media, { currentTime: 4 }).title);
  await expect.poll(layers).toContain('An den meisten');
  await savePicture(page, 'on-page');

  // axe cannot look into a closed root, so it gets a copy.
  const copy = await openExtensionPage('welcome.html');
  await copy.getByRole('main').evaluate((main, html) => {
    main.innerHTML = html.replaceAll(/popover="manual"| src="[^"]*"/g, '');
    for (const layer of main.children)
      Object.assign(layer.style, {
        position: 'relative',
        inset: 'auto',
        translate: 'none',
        width: '100%',
        height: 'auto',
        minHeight: '8em',
      });
  }, markup);
  await expectPresentable(copy, 'layers');
});
