import { expect, test } from 'vitest';
import { EMBEDS } from '../../doubles/embeds';
import { serveYouTube } from '../../doubles/youtube/server';
import { captions, iframe, numberedCues, THIRD_CUE, track, video } from '../../harness/markup';
import { receiverPage } from '../../harness/playerjs';
import { expectPresentable, usePlaywright } from '../../harness/playwright';
import { SITE } from '../../harness/world';

const { server, visit, openExtensionPage } = usePlaywright();

function open(name, body) {
  server.route(`${SITE}/${name}`, `<!doctype html><body>${body}`);
  return visit(`${SITE}/${name}`);
}

test('the stable names hold, and the panel works by mouse', async () => {
  const { page, panel } = await visit(`${SITE}/`);
  const named = (role, name) => panel.getByRole(role, { name, exact: true });
  await named('tabpanel', 'Transcript').getByRole('button', { name: THIRD_CUE.text }).click();
  await expect
    .poll(() => panel.locator('[aria-current="true"]').getAttribute('data-start'))
    .toBe(String(THIRD_CUE.start));
  await expectPresentable(panel, 'transcript');

  await named('combobox', 'Speed').selectOption('1.5');
  await named('slider', 'Volume').fill('0.5');
  await named('slider', 'Seek').fill('20');
  await named('button', 'Mute').click();
  await named('button', 'Unmute').waitFor();
  await named('button', 'Play').click();
  await named('button', 'Pause').click();
  const media = () =>
    page
      .locator('#lesson')
      .evaluate((lesson) => [lesson.playbackRate, lesson.volume, lesson.paused, lesson.currentTime >= 20]);
  await expect.poll(media).toEqual([1.5, 0.5, true, true]);
  await named('combobox', 'Track').selectOption('Deutsch');
  await named('combobox', 'Player').selectOption({ index: 1 });
  await panel.getByLabel('Open transcript file').setInputFiles('demo/media/talk.en.vtt');
  await expect.poll(() => named('combobox', 'Track').locator(':checked').textContent()).toBe('talk.en.vtt');
  await named('searchbox', 'Search transcript').fill('tide');
  await panel.locator('mark.current').waitFor();
  await expectPresentable(panel, 'search');

  await named('tab', 'Transcript').press('End');
  await named('tabpanel', 'Focus log').waitFor();
  await expectPresentable(panel, 'focus-log');
});

test('the mouse wheel moves through a long transcript with no jump, and stops the following', async () => {
  server.route(
    `${SITE}/long.vtt`,
    captions(
      numberedCues(2000).map(([start, end, text], index) => [start, end, text + ' More words.'.repeat(index % 9)]),
    ),
  );
  const { panel } = await open('long', video('Long', track('/long.vtt')));
  await panel.setViewportSize({ width: 360, height: 700 });
  await panel.locator('[data-start="3"]').hover();
  const topOf = (index) =>
    panel.evaluate((row) => document.querySelector(`[data-index="${row}"]`).getBoundingClientRect().top, index);
  const rowAt = (y) =>
    panel.evaluate((top) => Number(document.elementFromPoint(100, top).closest('[data-index]').dataset.index), y);
  while ((await rowAt(600)) < 80) {
    const row = await rowAt(600);
    const before = await topOf(row);
    await panel.mouse.wheel(0, 400);
    await expect.poll(async () => Math.abs(before - (await topOf(row)) - 400)).toBeLessThan(2);
  }
  expect(await panel.getByRole('button', { name: 'Back to now' }).count()).toBe(1);
});

test.each([
  ['no-player', 'Text', 'No player on this page'],
  ['no-captions', video('Bare', ''), 'No captions'],
  ['failed', video('Broken', track('/missing.vtt')), 'The captions did not load'],
  ['messages-only', iframe('https://player.test/embed', 'title="A talk"'), 'only by messages'],
  ['reload-offer', iframe(EMBEDS.videonest.src.split('?')[0]), 'Resume at'],
  ['link', '<a href="/media/talk.ogg">A talk</a>', 'Press Play'],
  ['live', iframe('https://player.twitch.tv/?channel=standin&parent=course.test'), 'Live'],
])('the state %s is presentable', async (name, body, text) => {
  server.route('https://player.test/embed', receiverPage());
  for (const embed of [EMBEDS.videonest, EMBEDS.twitch]) embed.serve(server);
  const { panel } = await open(name, body);
  await panel.getByText(text).first().waitFor();
  await expectPresentable(panel, name);
});

test('a forbidden page, a bad file and a site that is switched off are presentable', async () => {
  const forbidden = await visit('chrome://version');
  await forbidden.panel.getByText('This page is closed to extensions').waitFor();
  await expectPresentable(forbidden.panel, 'forbidden');

  const { panel } = await open('bad-file', video());
  await panel.getByLabel('Open transcript file').setInputFiles('demo/index.html');
  await panel.getByText('could not be opened').waitFor();
  await expectPresentable(panel, 'bad-file');

  const options = await openExtensionPage('options.html');
  await options.getByLabel('Sites switched off').fill('course.test');
  await options.getByRole('button', { name: 'Add site' }).click();
  await options.getByRole('button', { name: 'Remove course.test' }).waitFor();
  await panel.getByText('Sidecue is off on this site').waitFor();
  await expectPresentable(panel, 'switched-off');
  await options.getByRole('button', { name: 'Remove course.test' }).click();
});

test('a playlist, the further controls and the diagnostics are presentable', async () => {
  serveYouTube(server, { spherical: true });
  const { panel } = await open('more', iframe('https://www.youtube.com/embed/videoseries?list=PL1', 'allowfullscreen'));
  await panel.getByRole('button', { name: 'Next in playlist' }).click();
  await panel.getByRole('button', { name: 'More' }).click();
  await panel.getByRole('button', { name: 'Look left' }).waitFor();
  await panel.getByText('Sequel line one.').waitFor();
  await panel.getByRole('button', { name: 'Copy diagnostics' }).click();
  await panel.getByText('Copied.').waitFor();
  await expectPresentable(panel, 'more');
});

test('each layout and each tool is presentable, and a click on a word seeks to it', async () => {
  const words = '<v Host>Every <00:00:01.000>word <00:00:02.000>has <00:00:03.000>its <00:00:04.000>time.';
  server.route(
    `${SITE}/words.vtt`,
    captions([
      [0, 5, words],
      [5, 7, '[Waves]'],
      [7, 12, '<v Guest>And the tide comes in.'],
    ]),
  );
  server.route(`${SITE}/seen.vtt`, captions([[6, 8, 'A gull lands on a rock.']]));
  const tracks =
    track('/words.vtt') +
    track('/media/lesson.de.vtt', 'srclang="de" label="Deutsch"') +
    track('/seen.vtt', 'kind="descriptions" srclang="en"');
  const { page, panel } = await open('tools', video('How tides work', tracks));
  const button = (name) => panel.getByRole('button', { name, exact: true });
  await panel.locator('.word', { hasText: 'its' }).click();
  await expect.poll(() => page.locator('video').evaluate(({ currentTime }) => currentTime)).toBe(3);
  await panel.locator('.word.spoken', { hasText: 'its' }).waitFor();

  await button('Transcript tools').click();
  await panel.getByText('A gull lands').waitFor();
  for (const tool of ['Add', 'Timing', 'Edit', 'Export', 'View']) {
    await button(tool).click();
    await expectPresentable(panel, `tool-${tool.toLowerCase()}`);
  }
  for (const [layout, second] of [
    ['lyrics', 'No track'],
    ['lines', 'No track'],
    ['paragraphs', 'Deutsch'],
  ]) {
    await panel.getByLabel('Layout').selectOption(layout);
    await panel.getByRole('combobox', { name: 'Second track' }).selectOption({ label: second });
    await button('Transcript tools').click();
    await expectPresentable(panel, layout);
    await button('Transcript tools').click();
  }

  await button('Export').click();
  const [reader] = await Promise.all([panel.context().waitForEvent('page'), button('Read as page').click()]);
  await reader.getByRole('heading', { name: 'How tides work' }).waitFor();
  await expectPresentable(reader, 'read-as-page');
});
