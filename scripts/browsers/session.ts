import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, KeyInput, Page } from 'puppeteer-core';

/** An extension page that can be scripted: the real side panel or sidebar, or a tab. */
export interface View {
  /** Runs a function there as a user's action would. Arguments and result travel as JSON. */
  evaluate<Result, Values extends unknown[]>(
    task: (...values: Values) => Result,
    ...values: Values
  ): Promise<Awaited<Result>>;
  /** A key, or a chord such as `Alt+Shift+P`. */
  press(chord: string): Promise<void>;
  /** Gives it the real focus. */
  focus(): Promise<void>;
  screenshot(): Promise<Uint8Array>;
}

export interface LaunchOptions {
  executablePath: string;
  headless: boolean;
  /** Sends every https host name to this port on loopback, and lets no other name resolve. */
  standInPort?: number;
  /** A folder that outlasts the browser. Without it, the profile is new and is deleted at the end. */
  profile?: string;
  /** With stand-ins it draws little and seldom, unless this is false. */
  isLean?: boolean;
  /** Loads the build of `npm run dev` in place of the ordinary one. */
  isDevBuild?: boolean;
  autoplay?: 'allowed' | 'blocked';
  /** In Chromium, the most that a page or worker may hold. */
  heapMegabytes?: number;
}

export interface Session {
  browser: Browser;
  /** Gives the first-run page, which opens by itself. */
  install(): Promise<Page>;
  /** Loads the build again, after it has changed. What the extension has stored stays. */
  reload(): Promise<void>;
  /** Opens one of the extension's pages in a new tab. */
  openPage(path: string): Promise<Page>;
  /** Opens the real side panel or sidebar. */
  openPanel(): Promise<View>;
}

export function buildFolder(
  target: 'chrome' | 'firefox',
  { isDevBuild }: Pick<LaunchOptions, 'isDevBuild'> = {},
): string {
  const builds = process.env.SIDECUE_BUILDS ?? fileURLToPath(new URL('../../.output', import.meta.url));
  return join(builds, `${target}-mv3${isDevBuild ? '-dev' : ''}`);
}

/** Firefox reports no URL of an extension's page, so each page is asked. */
export function welcomePageOf(browser: Browser, before: readonly Page[]): Promise<Page> {
  return waitFor('the first-run page', async () => {
    const opened = (await browser.pages()).filter((page) => !before.includes(page));
    const isWelcome = await Promise.all(
      opened.map((page) => page.evaluate('document.querySelector(".welcome") !== null')),
    );
    return opened[isWelcome.indexOf(true)];
  });
}

export async function pressOn({ keyboard }: Page, chord: string): Promise<void> {
  const keys = chord.split(/\+(?!$)/) as KeyInput[];
  for (const key of keys) await keyboard.down(key);
  for (const key of keys.reverse()) await keyboard.up(key);
}

export function viewOfPage(page: Page): View {
  return {
    evaluate: (task, ...values) => page.evaluate(task as never, ...values) as Promise<never>,
    press: (chord) => pressOn(page, chord),
    focus: () => page.bringToFront(),
    screenshot: () => page.screenshot(),
  };
}

/** Long enough for a machine that is very busy. Only a failure waits it out. */
export const WAIT_TIMEOUT = Number(process.env.SIDECUE_WAIT_MS ?? 120_000);

/** Asks until the answer is truthy. Errors count as "not yet", and the last one is reported if time runs out. */
export async function waitFor<T>(
  what: string,
  look: () => T | Promise<T>,
  timeout = WAIT_TIMEOUT,
): Promise<NonNullable<T>> {
  const deadline = Date.now() + timeout;
  let cause: unknown;
  while (Date.now() < deadline) {
    try {
      const value = await look();
      if (value) return value;
    } catch (error) {
      cause = error;
    }
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause });
}
