import { expect, test } from 'vitest';
import { buildFolder } from '@/scripts/browsers/session';
import { srcdoc, veronaHost, veronaPlayer } from '../doubles/verona';
import { FIRST_CUE, iframe, video } from '../harness/markup';
import { receiverPage } from '../harness/playerjs';
import { BROWSER, useWorld } from '../harness/world';

const world = useWorld({ install: false });
const { server, panel } = world;

/** Goes through a unit, with the next of `interruptions` after each step, and gives all that host and player got. */
async function sitUnit(page, interruptions = []) {
  const steps = [
    [3, () => undefined],
    [4, () => frames[0].standIn.answer('Ulm')],
    [5, () => command({ type: 'vopPageNavigationCommand', target: 'b' })],
    [6, () => frames[0].standIn.ask('next')],
    [8, () => start({ sessionId: 's2' })],
  ];
  for (const [count, step] of steps) {
    await page.evaluate(step);
    await expect.poll(() => page.evaluate(() => received.length)).toBeGreaterThanOrEqual(count);
    await interruptions.shift()?.();
  }
  await expect.poll(() => page.evaluate(() => frames[0].received.length)).toBeGreaterThanOrEqual(4);
  return page.evaluate(() => ({ host: received, player: frames[0].received }));
}

test('host and player get the same messages as without Sidecue, through an install and an update, and open tabs work', async () => {
  const exam = veronaHost([srcdoc(veronaPlayer(6, { reportsFocus: false }))]);
  const without = await sitUnit(await world.open(exam));
  server.route('https://player.test/embed', receiverPage());
  const lesson = await world.open(video() + iframe('https://player.test/embed', 'title="Talk"'));
  const page = await world.open(
    `${exam}<script>let wasHidden = false; document.onvisibilitychange = () => { wasHidden = true };</script>`,
  );

  let pinned;
  const showsPlayer = async () => {
    pinned = await world.openExtensionPage('welcome.html');
    const tabId = await pinned.evaluate(async (url) => (await chrome.tabs.query({ url }))[0].id, page.url());
    await pinned.page.close();
    pinned = await world.openExtensionPage(`sidepanel.html?tab=${tabId}`);
    await expect.poll(pinned.players).toEqual(['Stand-in 6 · Verona']);
  };
  const install = async () => {
    await world.session().install();
    // The first-run page has not come in front of the test.
    expect(await page.evaluate(() => wasHidden)).toBe(false);
    await world.openPanel();
    await lesson.bringToFront();
    await expect.poll(panel.players).toEqual(['Lesson · Video', 'Talk · Player.js']);
    await expect.poll(panel.cues).toContain(FIRST_CUE);
    await expect.poll(world.badge).toBe('2');
    await page.bringToFront();
    await expect.poll(panel.players).toEqual(['Stand-in 6 · Verona']);
  };
  const update = async () => {
    await expect.poll(panel.text).toContain('Responses Complete');
    world.forgetPanel();
    await world.session().browser.installExtension(buildFolder(BROWSER === 'firefox' ? 'firefox' : 'chrome'));
    await showsPlayer();
  };
  expect(await sitUnit(page, [install, update])).toEqual(without);
  await expect.poll(pinned.text).toContain('Session id s2');
  expect(await sitUnit(await world.open(exam))).toEqual(without);
});
