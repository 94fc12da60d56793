import { statSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { waitFor } from '@/scripts/browsers/session';
import { busyTimeOf, inChromium, median, ms, repeat, SITE, scriptable, target } from './support';

const ROUNDS = 150;
const FRAMES = 10;
const PAGE = `<!doctype html>${'<iframe src="/frame" width="20" height="20"></iframe>'.repeat(50)}
  <div id="list">${'<b>0</b> '.repeat(1000)}</div>`;

/** In the page: replaces 1,000 nodes in each animation frame. */
async function churn(frames) {
  for (let frame = 0; frame < frames; frame++) {
    for (const node of [...list.children])
      node.replaceWith(Object.assign(document.createElement('b'), { textContent: frame % 10 }));
    await new Promise(requestAnimationFrame);
  }
}

async function open({ session, server }) {
  server.route(`${SITE}/frame`, '<!doctype html><p>Text');
  server.route(`${SITE}/busy`, PAGE);
  const page = await scriptable(await session.browser.newPage());
  await page.goto(`${SITE}/busy`);
  return page;
}

const workerOf = (browser) => browser.targets().find((other) => other.type() === 'service_worker');

await inChromium(
  (plain) =>
    inChromium(async (ours) => {
      const { browser } = ours.session;
      await (await workerOf(browser).worker()).close();
      await waitFor('the background to stop', () => !workerOf(browser));
      let wakeUps = 0;
      browser.on('targetcreated', (other) => other.type() === 'service_worker' && wakeUps++);
      const pages = [await open(plain), await open(ours)];

      // In turns, and each first as often as last.
      const compare = async (rounds, task) => {
        const times = await repeat(rounds, async (round) => {
          const busy = [];
          for (const at of round % 2 ? [0, 1] : [1, 0])
            [busy[at]] = await busyTimeOf([pages[at]], () => task(pages[at]));
          return busy;
        });
        return [...[0, 1].map((at) => median(times.map((pair) => pair[at]))), median(times.map(([a, b]) => b / a))];
      };
      const [without, withIt, ratio] = await compare(ROUNDS, (page) => page.evaluate(churn, FRAMES));
      const more = `${((ratio - 1) * 100).toFixed(1)} %`;
      target(
        `A frame takes ${ms(withIt / FRAMES)}, and ${ms(without / FRAMES)} without Sidecue: ${more} more`,
        ratio <= 1.02,
      );

      const loads = pages.map(() => []);
      await repeat(7, async () => {
        for (const [at, page] of pages.entries()) {
          await page.reload();
          loads[at].push(await page.evaluate(() => performance.getEntriesByType('navigation')[0].loadEventStart));
        }
      });
      console.log(
        `Loading all 51 documents takes ${ms(median(loads[1]))}, and ${ms(median(loads[0]))} without Sidecue`,
      );

      await pages[1].tracing.start({ categories: ['devtools.timeline'] });
      await pages[1].reload();
      await pages[1].evaluate(churn, FRAMES);
      await setTimeout(5000);
      const { traceEvents } = JSON.parse(Buffer.from(await pages[1].tracing.stop()));
      const count = (kind) => traceEvents.filter(({ name }) => name === kind).length;
      if (count('FireAnimationFrame') < FRAMES) throw new Error('The trace has missed the page.');
      target(`It set ${count('TimerInstall')} timers`, count('TimerInstall') === 0);
      target(`It woke the background ${wakeUps} times`, wakeUps === 0);
      const { size } = statSync('.output/chrome-mv3/scout.js');
      target(`Each frame gets ${size} bytes`, size <= 10_000);
    }),
  { install: false },
);
