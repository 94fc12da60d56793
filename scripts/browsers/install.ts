import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { Browser, detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } from '@puppeteer/browsers';
import { aptInstall } from '../apt';
import { type BrowserName, findBrowser, SETTINGS } from './find';

const SOURCES = {
  chromium: { debian: 'chromium', download: Browser.CHROME, advice: 'Google Chrome or Chromium 124 or newer' },
  firefox: { debian: 'firefox-esr', download: Browser.FIREFOX, advice: 'Firefox 140 or newer' },
};

/** Firefox on Linux plays MP4, and with it most HLS and DASH, only through the system's libavcodec. */
const FIREFOX_CODECS = '^libavcodec[0-9]+$';

const cacheDir = join(homedir(), '.cache', 'sidecue-browsers');

function installWithApt(name: BrowserName): string | undefined {
  aptInstall([SOURCES[name].debian, 'fonts-dejavu-core', ...(name === 'firefox' ? [FIREFOX_CODECS] : [])]);
  return findBrowser(name);
}

async function findDownloaded(name: BrowserName): Promise<string | undefined> {
  const installed = await getInstalledBrowsers({ cacheDir });
  return installed.find(({ browser }) => browser === SOURCES[name].download)?.executablePath;
}

async function download(name: BrowserName): Promise<string | undefined> {
  const browser = SOURCES[name].download;
  const platform = detectBrowserPlatform();
  if (!platform) return undefined;
  const buildId = await resolveBuildId(browser, platform, 'stable');
  return (await install({ browser, buildId, cacheDir })).executablePath;
}

/** The path of the browser's program, installed first if it is missing. */
export async function ensureBrowser(name: BrowserName): Promise<string> {
  const found = findBrowser(name) ?? (await findDownloaded(name));
  if (found) return found;
  console.error(`Installing ${name}…`);
  const installed = installWithApt(name) ?? (await download(name).catch(() => undefined));
  if (installed) return installed;
  const { advice, debian } = SOURCES[name];
  throw new Error(
    `No browser was found, and none could be installed. Install ${advice} (on Debian: sudo apt-get install ${debian}), ` +
      `or set ${SETTINGS[name]} to the path of its program.`,
  );
}

/** For a Firefox that was installed without its recommended packages. */
export function ensureFirefoxCodecs(): void {
  if (process.platform !== 'linux') return;
  const libraries = spawnSync('/sbin/ldconfig', ['-p'], { encoding: 'utf8' }).stdout ?? '';
  if (!libraries.includes('libavcodec.so')) aptInstall([FIREFOX_CODECS]);
}
