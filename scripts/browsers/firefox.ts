import puppeteer from 'puppeteer-core';
import { FirefoxWindow, sidebarOf } from './firefox-sidebar';
import { buildFolder, type LaunchOptions, type Session, WAIT_TIMEOUT, waitFor, welcomePageOf } from './session';

const ADDON_ID = '{6f1d3c52-8a47-4e0b-9c35-b2e7a41d90f8}';
/** Firefox gives an add-on a random URL unless it is told one. */
const URL_ID = '51dec0e0-0000-4000-8000-000000000001';

/** For tests. Drawing in software and starting processes would take most of their time. */
const LEAN = {
  'layout.frame_rate': 10,
  'ui.prefersReducedMotion': 1,
  'dom.ipc.processPrelaunch.enabled': false,
  'dom.ipc.processReuse.unusedGraceMs': 10_000,
  'browser.sessionstore.max_tabs_undo': 0,
  'browser.pagethumbnails.capturing_disabled': true,
  'places.history.enabled': false,
};

function preferencesFor({ standInPort, autoplay, profile }: LaunchOptions): Record<string, unknown> {
  return {
    'extensions.webextensions.uuids': JSON.stringify({ [ADDON_ID]: URL_ID }),
    // A temporary add-on is removed when Firefox closes, and its data would go with it.
    ...(profile && {
      'extensions.webextensions.keepStorageOnUninstall': true,
      'extensions.webextensions.keepUuidOnUninstall': true,
    }),
    ...(autoplay && { 'media.autoplay.default': autoplay === 'allowed' ? 0 : 1 }),
    ...(standInPort && {
      ...LEAN,
      // With no sound card, Firefox fails to play audio that has no picture.
      'media.cubeb.force_mock_context': true,
      'network.dns.forceResolve': '127.0.0.1',
      'network.socket.forcePort': `443=${standInPort};80=${standInPort}`,
      'extensions.webextOptionalPermissionPrompts': false,
    }),
  };
}

export async function launchFirefox(options: LaunchOptions): Promise<Session> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: options.executablePath,
    headless: options.headless,
    defaultViewport: null,
    userDataDir: options.profile,
    networkEnabled: false,
    acceptInsecureCerts: options.standInPort !== undefined,
    args: ['--remote-allow-system-access'],
    extraPrefsFirefox: preferencesFor(options),
    timeout: WAIT_TIMEOUT,
  });
  return {
    browser,
    async install() {
      const before = await browser.pages();
      await browser.installExtension(buildFolder('firefox', options));
      return welcomePageOf(browser, before);
    },
    async reload() {
      await browser.installExtension(buildFolder('firefox', options));
    },
    async openPage(path) {
      const page = await browser.newPage();
      const url = `moz-extension://${URL_ID}/${path}`;
      // Firefox never reports that such a page has loaded.
      page.goto(url, { timeout: 1000 }).catch(() => undefined);
      await waitFor(path, () => page.evaluate(`location.href === '${url}' && document.readyState === 'complete'`));
      return page;
    },
    async openPanel() {
      // The sidebar opens by itself on installation.
      const sidebar = sidebarOf(new FirefoxWindow(browser));
      await waitFor('the sidebar', () => sidebar.evaluate(() => document.querySelector('main') !== null));
      return sidebar;
    },
  };
}
