import { afterAll, beforeAll, beforeEach, expect } from 'vitest';
import { FirefoxWindow } from '@/scripts/browsers/firefox-sidebar';
import { launch } from '@/scripts/browsers/launch';
import { viewOfPage, waitFor } from '@/scripts/browsers/session';
import { runInFrame } from './in-frame';
import { navigate } from './navigate';
import { pageDriver } from './page-driver';
import { reply, TestServer } from './server';

export const BROWSER = process.env.SIDECUE_TEST_BROWSER;
export const SITE = 'https://course.test';

/**
 * A browser with the built extension and its real side panel or sidebar, for the tests of one file.
 * Each test starts on a blank tab, with a fresh panel, default preferences, nothing stored and no routes.
 */
export function useWorld({ autoplay = 'allowed', install = true, openPanel = true } = {}) {
  const server = new TestServer();
  let session;
  let view;
  let lastPageView;
  let home;
  let tabs = [];
  let pagesMade = 0;
  const panel = pageDriver(() => view);

  const keep = (page) => {
    tabs.push(page);
    return page;
  };

  const world = {
    server,
    panel,
    session: () => session,
    async openPanel() {
      view = await session.openPanel();
    },
    async reloadPanel() {
      await panel.evaluate(() => {
        document.body.dataset.stale = 'true';
        setTimeout(() => location.reload());
      });
      const isFresh = () => !document.body.dataset.stale && document.querySelector('main') !== null;
      await waitFor('the panel to reload', () => panel.evaluate(isFresh));
    },
    async visit(address) {
      // A new tab costs more than all the rest of a short test.
      const page = tabs.length === 0 ? home : await session.browser.newPage();
      keep(page);
      await navigate(page, address);
      return page;
    },
    /** Serves markup as a page, at an address of its own, and opens it in a new tab. */
    open(body, { address = `${SITE}/page-${++pagesMade}`, headers = {}, title = '' } = {}) {
      server.route(
        address,
        reply(`<!doctype html><meta charset="utf-8"><title>${title}</title><body>${body}`, { headers }),
      );
      return world.visit(address);
    },
    async openExtensionPage(path) {
      const page = keep(await session.openPage(path));
      lastPageView = viewOfPage(page);
      return Object.assign(
        pageDriver(() => viewOfPage(page)),
        { page },
      );
    },
    /** Runs a function in the frame of `page` whose address has `part` in it, once there is one. */
    inFrame: (page, part, task, ...values) => runInFrame(view ?? lastPageView, page.url(), part, task, values),
    setPreference: (key, value) =>
      panel.evaluate((name, stored) => chrome.storage.sync.set({ [name]: stored }), key, { version: 1, value }),
    activeTabId: () =>
      panel.evaluate(async () => (await chrome.tabs.query({ active: true, currentWindow: true }))[0].id),
    /** Firefox tells an extension no title of a blob: page, not even of its own, so its window is asked. */
    tabTitles: async () =>
      BROWSER === 'firefox'
        ? JSON.parse(
            await new FirefoxWindow(session.browser).evaluate(
              'JSON.stringify(gBrowser.tabs.map(({ label }) => label))',
            ),
          )
        : panel.evaluate(async () => (await chrome.tabs.query({})).map(({ title }) => title)),
    badge: async () => panel.evaluate((tabId) => chrome.action.getBadgeText({ tabId }), await world.activeTabId()),
  };

  beforeAll(async () => {
    await server.start();
    session = await launch(BROWSER, { headless: true, standInPort: server.port, autoplay });
    [home] = await session.browser.pages();
    if (install) await (await session.install()).close();
    if (install && openPanel) await world.openPanel();
  });

  beforeEach(({ task, onTestFinished }) => {
    onTestFinished(async () => {
      // In the error itself, which is all that the end of a long log keeps.
      const error = view && task.result?.errors?.[0];
      if (error) error.message += `\nThe panel showed: ${await panel.diagnostics().catch(String)}`;
      if (home.isClosed()) home = await session.browser.newPage();
      for (const tab of tabs) if (tab !== home && !tab.isClosed()) await tab.close();
      await navigate(home, 'about:blank');
      tabs = [];
      server.reset();
      if (!view) return;
      await home.bringToFront();
      await panel.evaluate(
        async () => void (await Promise.all([chrome.storage.sync.clear(), chrome.storage.local.clear()])),
      );
      await world.reloadPanel();
      // After the reload, since the old panel may still have saves on their way.
      await panel.evaluate(
        () =>
          new Promise((resolve) => Object.assign(indexedDB.deleteDatabase('sidecue'), { onsuccess: () => resolve() })),
      );
    });
  });

  afterAll(async () => {
    await session?.browser.close();
    server.stop();
  });

  return world;
}

/** Runs in a page or frame. Stand-ins with no element in their document keep their media in `window.media`. */
export function mediaState() {
  const { currentTime, paused, volume, muted, playbackRate } = window.media ?? document.querySelector('video,audio');
  return { time: currentTime, paused, volume, muted, rate: playbackRate };
}

export const near = (value) => expect.closeTo(value, 1);
