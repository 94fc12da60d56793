/** Starting a browser takes as long as several tests, so a worker keeps one for all files that need nothing special. */
import { launch } from '@/scripts/browsers/launch';
import { TestServer } from './server';

export const server = new TestServer();

let starting;
let shared;

async function build(name, { autoplay = 'allowed', install = true, openPanel = true, ...more } = {}) {
  const session = await launch(name, { headless: true, standInPort: server.port, autoplay, ...more });
  // A window closes with its last tab, so one stays whatever a test closes.
  const [anchor] = await session.browser.pages();
  const home = await session.browser.newPage();
  if (install) await (await session.install()).close();
  const view = install && openPanel ? await session.openPanel() : undefined;
  await home.bringToFront();
  return { session, anchor, home, view };
}

export async function takeRig(name, options) {
  starting ??= server.start();
  await starting;
  if (options) return build(name, options);
  shared ??= await build(name);
  return shared;
}

export async function returnRig(rig, { isSpoilt }) {
  if (rig === shared && !isSpoilt) {
    const isStray = (page) => page !== rig.home && page !== rig.anchor && !page.url().endsWith('/sidepanel.html');
    for (const page of (await rig.session.browser.pages()).filter(isStray)) await page.close();
    return;
  }
  if (rig === shared) shared = undefined;
  await rig.session.browser.close();
}

// The runner ends a worker by this signal. Closing the browser first removes its profile.
process.once('SIGTERM', async () => {
  await shared?.session.browser.close();
  process.exit();
});
