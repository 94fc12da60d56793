/** Shows the demo in a browser that has Sidecue, for `npm start` and `npm run dev`. */
import { writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { launch } from '../browsers/launch';
import { type Session, type View, waitFor } from '../browsers/session';
import { serveDemo } from './server';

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

export interface DemoOptions {
  target: 'chrome' | 'firefox';
  headless: boolean;
  isDevBuild?: boolean;
}

export interface Demo {
  session: Session;
  url: string;
  /** Loads the demo's page afresh and opens the panel. With no window to look at, it prints what the panel shows. */
  show(): Promise<void>;
  /** Resolves when the user has closed the browser. */
  closed: Promise<unknown>;
}

/** From the flags `--firefox` and `--headless`. */
export function demoOptions(): DemoOptions {
  const { values } = parseArgs({ options: { firefox: { type: 'boolean' }, headless: { type: 'boolean' } } });
  return { target: values.firefox ? 'firefox' : 'chrome', headless: values.headless ?? !hasDisplay() };
}

/** Runs a task with the demo, and closes the browser and the server when the task ends. */
export async function withDemo(
  { target, headless, isDevBuild }: DemoOptions,
  task: (demo: Demo) => Promise<unknown>,
): Promise<void> {
  const session = await launch(target === 'firefox' ? 'firefox' : 'chromium', { headless, isDevBuild });
  const closed = new Promise((resolve) => session.browser.process()?.once('exit', resolve));
  const server = await serveDemo();
  try {
    await session.install();
    let [page] = await session.browser.pages();
    const show = async (): Promise<void> => {
      if (!page || page.isClosed()) page = await session.browser.newPage();
      await page.bringToFront();
      await page.goto(page.url().startsWith(server.url) ? page.url() : server.url);
      if (headless) await printPanel(await session.openPanel());
      else await session.openPanel().catch(() => console.log('Click Sidecue’s toolbar icon to open the panel.'));
    };
    await task({ session, url: server.url, show, closed });
  } finally {
    await session.browser.close().catch(() => undefined);
    await server.close();
  }
}

export function exitWith(error: Error): never {
  console.error(error.message);
  process.exit(1);
}
