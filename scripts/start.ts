import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { build } from 'wxt';
import { launch } from './browsers/launch';
import { type View, waitFor } from './browsers/session';
import { serveDemo } from './demo/server';

const SCREENSHOT = '.output/panel.png';
const DEMO_PLAYERS = 3;

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

function textsIn(panel: View, selector: string): Promise<string[]> {
  return panel.evaluate(
    (query) =>
      [...document.querySelectorAll<HTMLElement>(query)].map(({ innerText }) => innerText.replace(/\s+/g, ' ')),
    selector,
  );
}

async function printPanel(panel: View): Promise<void> {
  const { players, cues } = await waitFor('the panel to show the demo', async () => {
    const shown = {
      players: await textsIn(panel, '.player-picker option'),
      cues: await textsIn(panel, '[data-start]'),
    };
    return shown.players.length >= DEMO_PLAYERS && shown.cues.length > 0 ? shown : undefined;
  });
  await writeFile(SCREENSHOT, await panel.screenshot());
  const indented = (lines: string[]): string => lines.map((line) => `  ${line}`).join('\n');
  console.log(
    `\nPlayers:\n${indented(players)}\n\nTranscript:\n${indented(cues.slice(0, 5))}\n\nScreenshot: ${SCREENSHOT}`,
  );
}

async function start(): Promise<void> {
  const { values } = parseArgs({ options: { firefox: { type: 'boolean' }, headless: { type: 'boolean' } } });
  const headless = values.headless ?? !hasDisplay();
  await build({ browser: values.firefox ? 'firefox' : 'chrome' });
  const session = await launch(values.firefox ? 'firefox' : 'chromium', { headless });
  const demo = await serveDemo();
  try {
    await session.install();
    const [page = await session.browser.newPage()] = await session.browser.pages();
    await page.bringToFront();
    await page.goto(demo.url);
    if (headless) return await printPanel(await session.openPanel());
    await session.openPanel().catch(() => console.log('Click Sidecue’s toolbar icon to open the panel.'));
    console.log(`\nThe demo is at ${demo.url}. Close the browser or press Ctrl+C to stop.`);
    await new Promise((resolve) => session.browser.process()?.once('exit', resolve));
  } finally {
    await session.browser.close().catch(() => undefined);
    await demo.close();
  }
}

start().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
