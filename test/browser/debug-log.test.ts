import { expect, test } from 'vitest';
import { useWorld } from '../harness/world';

const world = useWorld();

test('the debug setting logs an error that the page only explains, with no text of its own', async () => {
  const options = await world.openExtensionPage('options.html');
  await options.evaluate(() => {
    window.logged = [];
    console.warn = (line) => logged.push(line);
    File.prototype.text = () => Promise.reject(new TypeError('private words'));
  });
  const logged = () => options.evaluate(() => window.logged.filter((line) => line.includes('TypeError')));
  await options.openFile('settings.json', '{}', 'Import settings');
  await expect.poll(options.text).toContain('could not read it');
  expect(await logged()).toEqual([]);

  await options.click('Write errors to the browser’s console');
  await expect.poll(() => world.storedPreference('debugLog', 'local')).toBe(true);
  await options.openFile('settings.json', '{}', 'Import settings');
  await expect
    .poll(logged)
    .toEqual([expect.stringMatching(/^\[Sidecue\] TypeError\n[\s\S]*caught\n.*-extension:\/\/.*:\d+:\d+/)]);
  expect((await logged()).join()).not.toContain('private words');
});
