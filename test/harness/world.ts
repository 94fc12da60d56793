import { once } from 'node:events';
import { afterAll, beforeAll, beforeEach, expect } from 'vitest';
import { FirefoxWindow } from '@/scripts/browsers/firefox-sidebar';
import { viewOfPage, waitFor } from '@/scripts/browsers/session';
import { forgetEverything } from './forget.js';
import { runInFrame } from './in-frame';
import { navigate } from './navigate';
import { pageDriver } from './page-driver';
import { returnRig, server, takeRig } from './rig';
import { reply } from './server';

export const BROWSER = process.env.SIDECUE_TEST_BROWSER;
export const SITE = 'https://course.test';

/**
 * A browser with the built extension and its real side panel or sidebar, for the tests of one file.
 * With options, the file has a browser of its own.
 * Each test starts on a blank tab, with a fresh panel, default preferences, nothing stored and no routes.
 */
export function useWorld(options = undefined) {
  let rig;
  let session;
  let view;
  let hasFailed = false;
  let lastPageView;
  let home;
  let tabs = [];
  let pagesMade = 0;
  const panel = pageDriver(() => view);

  const keep = (page) => {
    tabs.push(page);
    return page;
  };

  const showInPanel = async (path) => {
    await panel.evaluate((address) => {
      document.body.dataset.stale = 'true';
      setTimeout(() => location.replace(address));
    }, path);
    const isFresh = () => !document.body.dataset.stale && document.querySelector('main') !== null;
    await waitFor(`the panel to show ${path}`, () => panel.evaluate(isFresh));
  };

  const world = {
    server,
    panel,
    session: () => session,
    async openPanel() {
      view = await session.openPanel();
    },
    /** For when the panel has gone with its extension. */
    forgetPanel() {
      view = undefined;
    },
    /** For a world with a `profile`. Killed, the browser gets no chance to save anything. */
    async restart({ isKilled = false } = {}) {
      const exited = once(session.browser.process(), 'exit');
      if (isKilled) process.kill(-session.browser.process().pid, 'SIGKILL');
      else await session.browser.close();
      await exited;
      tabs = [];
      rig = await takeRig(BROWSER, options);
      ({ session, view, home } = rig);
    },
    /** Closes the tabs that Sidecue has opened at an address. */
    closeTabsAt: (url) =>
      panel.evaluate(
        async (pattern) => chrome.tabs.remove((await chrome.tabs.query({ url: pattern })).map(({ id }) => id)),
        url,
      ),
    reloadPanel: () => showInPanel('sidepanel.html'),
    /** Leaves the browser with no panel. A page that talks to no tab takes its place, so that tests keep the APIs. */
    closePanel: () => showInPanel('welcome.html'),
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
    /** Firefox leaves the focus in its sidebar or its address bar, whatever is clicked or focused in the page. */
    async focusPage(page) {
      if (BROWSER === 'firefox') await new FirefoxWindow(session.browser).evaluate('gBrowser.selectedBrowser.focus()');
      else await page.bringToFront();
    },
    /** Runs a function in the frame of `page` whose address has `part` in it, once there is one. */
    inFrame: (page, part, task, ...values) => runInFrame(view ?? lastPageView, page.url(), part, task, values),
    /** The same in the world of Sidecue's scripts, which can look into its closed shadow roots. */
    beside: (page, part, task, ...values) =>
      runInFrame(view ?? lastPageView, page.url(), part, task, values, 'ISOLATED'),
    setPreferences: (values) =>
      panel.evaluate(
        (records) => chrome.storage.sync.set(records),
        Object.fromEntries(Object.entries(values).map(([key, value]) => [key, { version: 1, value }])),
      ),
    storedPreference: (key, area = 'sync') =>
      panel.evaluate(async (name, from) => (await chrome.storage[from].get(name))[name]?.value, key, area),
    setPreference: (key, value) => world.setPreferences({ [key]: value }),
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
    rig = await takeRig(BROWSER, options);
    ({ session, view, home } = rig);
  });

  beforeEach(({ task, onTestFinished }) => {
    onTestFinished(async () => {
      // In the error itself, which is all that the end of a long log keeps.
      const error = view && task.result?.errors?.[0];
      hasFailed ||= task.result?.state === 'fail';
      if (error) error.message += `\nThe panel showed: ${await panel.diagnostics().catch(String)}`;
      if (home.isClosed()) home = await session.browser.newPage();
      for (const tab of tabs) if (tab !== home && !tab.isClosed()) await tab.close();
      await navigate(home, 'about:blank');
      tabs = [];
      server.reset();
      if (!view) return;
      await home.bringToFront();
      await world.reloadPanel();
      // After the reload, since the old panel may still have saves on their way.
      await panel.evaluate(forgetEverything);
    });
  });

  afterAll(() => rig && returnRig(Object.assign(rig, { home }), { isSpoilt: hasFailed }));

  return world;
}

/** Runs in a page or frame. Stand-ins with no element in their document keep their media in `window.media`. */
export function mediaState() {
  const { currentTime, paused, volume, muted, playbackRate } = window.media ?? document.querySelector('video,audio');
  return { time: currentTime, paused, volume, muted, rate: playbackRate };
}

export const near = (value) => expect.closeTo(value, 1);
