import puppeteer, { type Page } from 'puppeteer-core';
import { buildFolder, type LaunchOptions, type Session, viewOfPage, WAIT_TIMEOUT, welcomePageOf } from './session';

/** For tests. Drawing the browser's own window in software would take most of their time. */
const LEAN = [
  '--force-prefers-reduced-motion',
  '--fake-vsync-rate=10',
  '--disable-gpu-rasterization',
  '--disable-software-rasterizer',
  '--disable-features=SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton',
];

function argumentsFor({ headless, standInPort, autoplay, heapMegabytes, isLean = true }: LaunchOptions): string[] {
  return [
    standInPort ? '--window-size=1000,760' : '--window-size=1360,900',
    ...(standInPort && isLean ? LEAN : []),
    '--disable-component-update',
    // Chromium does not start as root with its sandbox on.
    process.getuid?.() === 0 && '--no-sandbox',
    headless && '--disable-gpu',
    standInPort &&
      `--host-resolver-rules=MAP *:443 127.0.0.1:${standInPort}, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
    standInPort && '--ignore-certificate-errors',
    heapMegabytes && `--js-flags=--max-old-space-size=${heapMegabytes}`,
    autoplay === 'allowed' && '--autoplay-policy=no-user-gesture-required',
  ].filter((argument) => typeof argument === 'string');
}

export async function launchChromium(options: LaunchOptions): Promise<Session> {
  const { executablePath, headless } = options;
  // Google's own Chrome ignores --load-extension. It takes an extension over a pipe, as Chromium does.
  const browser = await puppeteer.launch({
    executablePath,
    headless,
    pipe: true,
    networkEnabled: false,
    timeout: WAIT_TIMEOUT,
    enableExtensions: true,
    defaultViewport: null,
    userDataDir: options.profile,
    args: argumentsFor(options),
  });
  let origin = '';

  const openPage = async (path: string): Promise<Page> => {
    const page = await browser.newPage();
    await page.goto(`${origin}/${path}`, { timeout: WAIT_TIMEOUT });
    return page;
  };

  return {
    browser,
    openPage,
    async install() {
      const before = await browser.pages();
      origin = `chrome-extension://${await browser.installExtension(buildFolder('chrome', options))}`;
      return welcomePageOf(browser, before);
    },
    async reload() {
      await browser.installExtension(buildFolder('chrome', options));
    },
    async openPanel() {
      const before = new Set(browser.targets());
      const opener = await openPage('welcome.html');
      const windowId = await opener.evaluate('chrome.windows.getCurrent().then(({ id }) => id)');
      await opener.evaluate(`chrome.sidePanel.open({ windowId: ${windowId} })`);
      const target = await browser.waitForTarget(
        (other) => !before.has(other) && other.url() === `${origin}/sidepanel.html`,
        { timeout: WAIT_TIMEOUT },
      );
      await opener.close();
      return viewOfPage(await target.asPage());
    },
  };
}
