import { expect, test } from 'vitest';
import { FIRST_CUE, video, vtt } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { useWorld } from '../harness/world';

const world = useWorld();
const { panel, open, openExtensionPage, storedPreference, setPreferences } = world;

test('settings are exported, reset and imported, and a bad file changes nothing', async () => {
  const options = await openExtensionPage('options.html');
  await options.set('Text colour', 'Yellow');
  await expect
    .poll(() => options.evaluate(() => getComputedStyle(document.querySelector('.caption-preview span')).color))
    .toBe('rgb(255, 255, 0)');
  await options.set('Sites with their own settings', 'course.test');
  await options.click('Add settings for this site');
  await options.set('Speed', '2×');
  await expect.poll(() => storedPreference('sites')).toEqual([{ site: 'course.test', defaultSpeed: 2 }]);
  const { text } = await options.download('Export settings');

  await options.click('Reset settings');
  await options.click('Put every setting back to its default, and forget servers and keys');
  await expect.poll(() => options.read('Text colour')).toMatchObject({ chosen: 'White' });
  await options.openFile('bad.json', text.replace('"seekStep": 10', '"seekStep": -1'), 'Import settings');
  await expect.poll(options.text).toContain('Nothing was changed. It has a value that is not allowed: seekStep: -1');
  expect(await options.evaluate(() => chrome.storage.sync.get())).toEqual({});
  await options.openFile('good.json', text, 'Import settings');
  await expect.poll(options.text).toContain('The settings were imported.');
  expect([await storedPreference('captionColor'), await storedPreference('sites')]).toEqual([
    '#ffff00',
    [{ site: 'course.test', defaultSpeed: 2 }],
  ]);

  await options.click('Change the keys');
  await options.set('Key: Faster', 'P');
  await expect
    .poll(() => options.texts('details .field-error'))
    .toEqual(['“Faster” has the same key.', '“Play or pause” has the same key.']);
  await options.set('Key: Faster', '9');
  await expect
    .poll(() => options.texts('details .field-error'))
    .toEqual(['A browser-wide command of Sidecue has this key.']);
});

test('a change that is too large to sync is reported, and holds on this device', async () => {
  const options = await openExtensionPage('options.html');
  await options.set(
    'Sites switched off',
    Array.from({ length: 40 }, (_, index) => `${'long.'.repeat(44)}site${index}.test`)
      .concat('course.test')
      .join(),
  );
  await options.click('Add site');
  await expect.poll(options.text).toContain('The browser would not sync this change, so it holds on this device only');
  await expect.poll(options.text).toContain('that hold on this device only: 1');
  await open(video());
  await expect.poll(panel.text).toContain('Sidecue is off on this site');
});

test('reading settings reach the transcript, the language reaches the page, and stored data can be deleted', async () => {
  const options = await openExtensionPage('options.html');
  const on = onPage(world, await open(video()));
  await panel.openFile('mine.vtt', vtt([[0, 5, 'Mine']]));
  await expect.poll(panel.cues).toEqual(['Mine']);
  await options.set('Transcript font', 'Atkinson Hyperlegible');
  await options.set('Line spacing', '2');
  await options.set('Letter spacing', '0.2');
  await options.set('Contrast', 'High');
  const look = () => {
    const { fontFamily, lineHeight, letterSpacing, color } = getComputedStyle(document.querySelector('[data-cue]'));
    return [fontFamily.split(',')[0], lineHeight, letterSpacing, color];
  };
  await expect.poll(() => panel.evaluate(look)).toEqual(['"Atkinson Hyperlegible"', '30px', '3px', 'rgb(0, 0, 0)']);

  await options.click('Delete stored data');
  await options.click('Delete all files, corrections, clips, positions and the focus log');
  await expect.poll(panel.cues).toContain(FIRST_CUE);

  await setPreferences({ uiLanguage: 'de' });
  await expect.poll(() => panel.evaluate(() => document.documentElement.lang)).toBe('de');
  await setPreferences({ signLanguage: true });
  await on.run(() =>
    Object.assign(document.querySelector('video'), { title: 'Signed' }).setAttribute(
      'data-sign-src',
      '/media/recap.webm',
    ),
  );
  await expect.poll(async () => (await on.layers()).buttons.map(({ name }) => name)).toContain('Kleiner');
});
