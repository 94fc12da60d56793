import { setTimeout } from 'node:timers/promises';
import { waitFor } from '@/scripts/browsers/session';
import { LESSON, video } from '../harness/markup';
import { driverOf, inChromium, repeat, SITE, scriptable, target } from './support';

const COUNT = 200;

async function weigh(page) {
  await setTimeout(3000);
  const devTools = await page.createCDPSession();
  await repeat(3, () => devTools.send('HeapProfiler.collectGarbage'));
  const { usedSize } = await devTools.send('Runtime.getHeapUsage');
  const { jsEventListeners } = await devTools.send('Memory.getDOMCounters');
  await devTools.detach();
  return { heap: Math.round(usedSize / 1000), listeners: jsEventListeners };
}

/** The start is after a first run of the same, since code that is compiled on the way stays in the heap. */
async function expectReturn(name, pages, step) {
  const weighAll = () => repeat(Object.keys(pages).length, (at) => weigh(Object.values(pages)[at]));
  const cold = await weighAll();
  await repeat(COUNT, step);
  const before = await weighAll();
  await repeat(COUNT, (round) => step(COUNT + round));
  const after = await weighAll();
  for (const [at, place] of Object.keys(pages).entries()) {
    const course = (key) => [cold, before, after].map((weights) => weights[at][key]).join(' → ');
    target(
      `${name}, in the ${place}: heap ${course('heap')} kB, listeners ${course('listeners')}`,
      ['heap', 'listeners'].every((key) => after[at][key] <= before[at][key] * 1.1),
    );
  }
}

await inChromium(async ({ session, server }) => {
  const tabs = await repeat(2, async (at) => {
    server.route(`${SITE}/tab-${at}`, `<!doctype html>${video(`Tab ${at}`)}<div id="place"></div>`);
    const page = await scriptable(await session.browser.newPage());
    await page.goto(`${SITE}/tab-${at}`);
    return page;
  });
  await session.openPanel();
  const panel = await scriptable(
    await session.browser
      .targets()
      .find((other) => other.url().endsWith('sidepanel.html'))
      .asPage(),
  );
  const driver = driverOf(panel);
  const shows = (title) =>
    panel
      .waitForFunction(
        (text) =>
          document.querySelector('select')?.selectedOptions[0]?.text.startsWith(text) &&
          document.querySelector('[data-cue]'),
        { polling: 20 },
        title,
      )
      .then((handle) => handle.dispose());
  const [page] = tabs;
  await page.bringToFront();
  await shows('Tab 0');

  await expectReturn(`${COUNT} players added, shown and removed`, { page, panel }, async (round) => {
    const markup = video('Added', undefined, `${LESSON}?lesson=${round}`);
    await page.evaluate((innerHTML) => void Object.assign(place, { innerHTML }), markup);
    await driver.set('Player', 'Added · Video');
    await shows('Added');
    await page.evaluate(() => place.replaceChildren());
    await waitFor('one player', async () => (await driver.players()).length === 1);
  });
  await expectReturn(`${COUNT} tab switches`, { page, panel }, async (round) => {
    await tabs[(round + 1) % 2].bringToFront();
    await shows(`Tab ${(round + 1) % 2}`);
  });
});
