import { expect, test } from 'vitest';
import { serveChat, serveWhisperCpp } from '../../doubles/recognisers/openai';
import { gate } from '../../doubles/recognisers/shared';
import { SPEECH, TONES } from '../../harness/generating';
import { video } from '../../harness/markup';
import { expectAdaptable, expectPresentable, usePlaywright } from '../../harness/playwright';
import { SITE } from '../../harness/world';

const { server, visit, openExtensionPage } = usePlaywright();

test('generating has its stable names, keeps the keyboard’s place, and looks right at each step', async () => {
  const second = gate();
  serveWhisperCpp(server, SPEECH).before = (n) => n === 2 && second;
  serveChat(server, 'https://chat.test', () => ({ paragraphs: [1, 3], chapters: [{ line: 1, title: 'Low notes' }] }));
  server.route(`${SITE}/tones`, `<!doctype html><title>Tones</title>${video('Tones', '', TONES)}`);
  const { panel } = await visit(`${SITE}/tones`);
  const named = (role, name, on = panel) => on.getByRole(role, { name, exact: true });
  await named('button', 'Generate transcript').click();
  await named('button', 'Open the settings').waitFor();
  await expectPresentable(panel, 'generate-guide');

  const options = await openExtensionPage('options.html');
  const typed = { 'Server address': 'speech.test', 'Chat address': 'chat.test', 'Chat model': 'tidy-model' };
  for (const [name, text] of Object.entries(typed)) await named('textbox', name, options).fill(text);
  await panel.bringToFront();
  await named('button', 'Send audio').waitFor();
  await expectPresentable(panel, 'generate-consent');
  await named('button', 'Send audio').press('Enter');
  await panel.getByText('w0').waitFor();
  expect(await panel.evaluate(() => document.activeElement.className)).toBe('generate');
  await expectPresentable(panel, 'generate-running');
  second.open();
  await named('button', 'Close').press('Enter');
  await expect.poll(() => panel.evaluate(() => document.activeElement.role)).toBe('tabpanel');

  await named('button', 'Transcript tools').click();
  await panel.getByText('Tidy', { exact: true }).click();
  await named('button', 'Send text').press('Enter');
  await named('region', 'Preview').waitFor();
  expect(await panel.evaluate(() => document.activeElement.textContent)).toBe('Discard');
  await expectPresentable(panel, 'tidy');
  await expectAdaptable(panel, 'tidy');
});
