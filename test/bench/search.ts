import { setTimeout } from 'node:timers/promises';
import { openOurs, serveLecture, using } from './lecture';
import { inChromium, median, ms, repeat, target } from './support';

const ROUNDS = 5;

/** The longest task of a page's main thread during some work, and the most nodes that its document had. */
async function strainOf(page, steps) {
  const countNodes = () => document.evaluate('count(//node())', document).numberValue;
  await page.tracing.start({ categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  await page.evaluate(() => performance.mark('here'));
  let nodes = 0;
  for (const step of steps) {
    await step();
    await setTimeout(350);
    nodes = Math.max(nodes, await page.evaluate(countNodes));
  }
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  const { pid, tid, ts } = traceEvents.find(({ name }) => name === 'here');
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && event.pid === pid && event.tid === tid);
  return { longest: Math.max(...tasks.filter((task) => task.ts > ts).map(({ dur = 0 }) => dur / 1000)), nodes };
}

async function work([, panel]) {
  const { keyboard } = panel;
  const scrollTo = (share) => () =>
    panel.$eval('.cue-scroller', (list, part) => list.scrollTo(0, list.scrollHeight * part), share);
  await panel.focus('[type=search]');
  const keys = [...'evening sh', ...Array(10).fill('Backspace'), 'a', 'Enter', 'Enter'];
  const typing = await strainOf(
    panel,
    keys.map((key) => () => keyboard.press(key)),
  );
  const found = await panel.$eval('.search-results', ({ textContent }) => textContent);
  if (!/3 of \d{3},\d{3}/.test(found)) throw new Error(`The search has not kept up: ${found}`);
  await keyboard.down('Shift');
  const toLastMatch = Array(3).fill(() => keyboard.press('Enter'));
  const jumping = await strainOf(panel, [...toLastMatch, ...[0.5, 0.02, 1, 0.77, 0].map(scrollTo)]);
  return { typing, jumping };
}

await inChromium(async ({ session, server }) => {
  const { ours } = serveLecture(server, 100_000);
  const runs = await repeat(ROUNDS, () => using(openOurs(session, ours), work));
  for (const [key, name] of Object.entries({ typing: 'Typing a search', jumping: 'Jumping' })) {
    const longest = runs.map((run) => run[key].longest);
    const nodes = Math.max(...runs.map((run) => run[key].nodes));
    target(
      `${name} in 100,000 cues: the longest task is ${ms(median(longest))} (${longest.map(Math.round)}), with ${nodes} DOM nodes at most`,
      median(longest) <= 50 && nodes < 2000,
    );
  }
});
