import { mkdirSync } from 'node:fs';
import axe from 'axe-core';
import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { ensureBrowser } from '@/scripts/browsers/install';
import { buildFolder, WAIT_TIMEOUT } from '@/scripts/browsers/session';
import { forgetEverything } from './forget.js';
import { TestServer } from './server';

/** Pictures take long, so only `npm run screenshots` saves them. */
const SCREENSHOTS = process.env.npm_lifecycle_event === 'screenshots' && '.output/screenshots';

/** Playwright, for roles, names, real pointer input and layouts. The panel is a tab here, which can be resized. */
export function usePlaywright() {
  const server = new TestServer();
  let context;
  let origin;
  let settings;

  beforeAll(async () => {
    await server.start();
    context = await chromium.launchPersistentContext('', {
      executablePath: await ensureBrowser('chromium'),
      ignoreDefaultArgs: ['--disable-extensions'],
      args: [
        '--enable-unsafe-extension-debugging',
        '--ignore-certificate-errors',
        '--autoplay-policy=no-user-gesture-required',
        `--host-resolver-rules=MAP *:443 127.0.0.1:${server.port}, MAP * ~NOTFOUND`,
      ],
    });
    context.setDefaultTimeout(WAIT_TIMEOUT);
    const devTools = await context.browser().newBrowserCDPSession();
    const welcome = context.waitForEvent('page');
    origin = `chrome-extension://${(await devTools.send('Extensions.loadUnpacked', { path: buildFolder('chrome') })).id}`;
    settings = await welcome;
    if (SCREENSHOTS) mkdirSync(SCREENSHOTS, { recursive: true });
  });

  afterEach(async () => {
    for (const page of context.pages().filter((other) => other !== settings)) await page.close();
    await settings.evaluate(forgetEverything);
  });

  afterAll(async () => {
    await context?.close();
    server.stop();
  });

  const openExtensionPage = async (path) => {
    const page = await context.newPage();
    await page.goto(`${origin}/${path}`);
    return page;
  };

  return {
    server,
    openExtensionPage,
    /** Opens an address, and a panel that stays with its tab. */
    async visit(address) {
      const page = await context.newPage();
      await page.goto(address);
      const panel = await openExtensionPage('welcome.html');
      const tabId = await panel.evaluate(async () => {
        const own = await chrome.tabs.getCurrent();
        return Math.max(...(await chrome.tabs.query({})).map(({ id }) => id).filter((id) => id !== own.id));
      });
      await panel.goto(`${origin}/sidepanel.html?tab=${tabId}`);
      return { page, panel };
    },
  };
}

export async function savePicture(page, name) {
  if (SCREENSHOTS) await page.screenshot({ path: `${SCREENSHOTS}/${name}.png`, fullPage: true });
}

/** Runs in a page. Names what sticks out sideways, what is too small to hit or read, and what moves. */
function findFlaws() {
  const shown = (selector) =>
    [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility({ visibilityProperty: true }));
  const isSmall = (target) => Math.min(target.offsetWidth, target.offsetHeight) < 24;
  const sticksOut = (target) =>
    target.getBoundingClientRect().right > innerWidth || target.getBoundingClientRect().left < 0;
  const isCramped = (field) => field.offsetWidth < 5 * Number.parseFloat(getComputedStyle(field).fontSize);
  const targets = shown('button,input,select,summary,nav a');
  return [
    ...shown('html,dialog,.view-body').filter((box) => box.scrollWidth > box.clientWidth),
    ...targets.filter((target) => isSmall(target) || sticksOut(target)),
    ...shown('select:not(.speed),[type="search"]').filter(isCramped),
    ...document.getAnimations().map(({ effect }) => effect.target),
  ].map(({ outerHTML }) => outerHTML.slice(0, 120));
}

/** Checks the layout at 320 px with reduced motion: at 200 % text, and in forced colours. */
export async function expectAdaptable(page, name) {
  await page.setViewportSize({ width: 320, height: 600 });
  for (const [mode, scale, forcedColors] of [
    ['large', 2, 'none'],
    ['forced', 1, 'active'],
  ]) {
    await page.emulateMedia({ forcedColors, reducedMotion: 'reduce', colorScheme: 'dark' });
    await page.evaluate((size) => document.documentElement.style.setProperty('--text-scale', size), scale);
    await savePicture(page, `${name}-${mode}`);
    expect(await page.evaluate(findFlaws)).toEqual([]);
  }
  await page.emulateMedia({ forcedColors: 'none' });
}

/** Checks a page with axe and for flaws of layout, narrow and light, then wide and dark, and saves pictures. */
export async function expectPresentable(page, name) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const [width, colorScheme] of [
    [320, 'light'],
    [480, 'dark'],
  ]) {
    await page.setViewportSize({ width, height: 600 });
    await page.emulateMedia({ colorScheme });
    const violations = await page.evaluate(async () => {
      const results = await window.axe.run({
        resultTypes: ['violations'],
        runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
      });
      return results.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
    });
    await savePicture(page, `${name}-${width}-${colorScheme}`);
    expect(violations).toEqual([]);
    expect(await page.evaluate(findFlaws)).toEqual([]);
  }
}
