import { launch } from '@/scripts/browsers/launch';
import { viewOfPage } from '@/scripts/browsers/session';
import { pageDriver } from '../harness/page-driver';
import { TestServer } from '../harness/server';

export const SITE = 'https://course.test';

export const quantile = (samples, share) =>
  samples.toSorted((a, b) => a - b)[Math.floor(samples.length * share - 1e-9)];
export const median = (samples) => samples.toSorted((a, b) => a - b)[samples.length >> 1];
export const ms = (value) => `${value.toFixed(1)} ms`;

/** A miss makes the run fail, and the run goes on. */
export function target(claim, isMet) {
  console.log(`${isMet ? 'met   ' : 'MISSED'} ${claim}`);
  if (!isMet) process.exitCode = 1;
}

export async function repeat(count, task) {
  const results = [];
  for (let round = 0; round < count; round++) results.push(await task(round));
  return results;
}

/** Gives the same numbers from 0 to 1 on every run. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** tsx wraps named functions in a helper, which a page must have before it can run one. */
export async function scriptable(page) {
  const helper = 'globalThis.__name = (task) => task';
  await Promise.all([page.evaluateOnNewDocument(helper), page.evaluate(helper)]);
  return page;
}

export const driverOf = (page) => pageDriver(() => viewOfPage(page));

/** Runs a task with a new Chromium that has the built extension, and a server for every host name. */
export async function inChromium(task, { install = true } = {}) {
  const server = new TestServer();
  await server.start();
  const options = { headless: true, standInPort: server.port, autoplay: 'allowed', isLean: false };
  const session = await launch('chromium', options);
  try {
    if (install) await (await session.install()).close();
    return await task({ session, server });
  } finally {
    await session.browser.close();
    server.stop();
  }
}

/** Opens a page, and in a window of its own the panel for its tab. Both are drawn. */
export async function panelFor(session, href, { beforeOpening = () => undefined } = {}) {
  const opener = await session.openPage('welcome.html');
  const page = await scriptable(await session.browser.newPage());
  await page.goto(href);
  const tabId = await opener.evaluate(async (url) => (await chrome.tabs.query({ url }))[0].id, href);
  const panel = await scriptable(await session.browser.newPage({ type: 'window' }));
  await panel.setViewport({ width: 400, height: 700 });
  await beforeOpening({ page, panel, opener, tabId });
  const url = opener.url().replace('welcome.html', `sidepanel.html?tab=${tabId}`);
  await opener.close();
  await panel.goto(url);
  return { page, panel };
}

/** For each page, the milliseconds of processor time that its main thread spends in tasks during some work. */
export async function busyTimeOf(pages, work) {
  const sessions = await Promise.all(pages.map((page) => page.createCDPSession()));
  const read = async (devTools) =>
    (await devTools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  for (const devTools of sessions) await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const before = await Promise.all(sessions.map(read));
  await work();
  const after = await Promise.all(sessions.map(read));
  for (const devTools of sessions) await devTools.detach();
  return after.map((time, at) => time - before[at]);
}
