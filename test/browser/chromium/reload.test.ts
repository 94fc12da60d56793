import { expect, test } from 'vitest';
import { video } from '../../harness/markup';
import { onPage } from '../../harness/on-page';
import { useWorld } from '../../harness/world';

const world = useWorld({});

test('after a reload of the extension, a shortcut in an open tab works and the old script throws nothing', async () => {
  const page = await world.open(`${video()}<p tabindex="0">Text</p>`);
  await onPage(world, page).featuresReady();
  const errors = [];
  const devtools = await page.createCDPSession();
  devtools.on('Runtime.exceptionThrown', ({ exceptionDetails }) =>
    errors.push(exceptionDetails.exception?.description),
  );
  await devtools.send('Runtime.enable');
  world.forgetPanel();
  await world.session().reload();
  await page.bringToFront();
  await page.focus('p');
  const isPlayingAfterShortcut = async () => {
    if (!(await page.evaluate(() => document.querySelector('video').paused))) return true;
    for (const key of ['Alt', 'Shift', 'KeyP']) await page.keyboard.down(key);
    for (const key of ['KeyP', 'Shift', 'Alt']) await page.keyboard.up(key);
    return false;
  };
  await expect.poll(isPlayingAfterShortcut).toBe(true);
  expect(errors).toEqual([]);
});
