import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

export type BrowserName = 'chromium' | 'firefox';

export const SETTINGS: Record<BrowserName, string> = { chromium: 'SIDECUE_CHROME', firefox: 'SIDECUE_FIREFOX' };

const PLACES = {
  chromium: {
    commands: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    linux: ['/opt/google/chrome/chrome', '/usr/lib/chromium/chromium', '/snap/bin/chromium'],
    darwin: ['Google Chrome.app/Contents/MacOS/Google Chrome', 'Chromium.app/Contents/MacOS/Chromium'],
    win32: ['Google/Chrome/Application/chrome.exe', 'Chromium/Application/chrome.exe'],
  },
  firefox: {
    commands: ['firefox-esr', 'firefox'],
    linux: ['/opt/firefox/firefox', '/usr/lib/firefox/firefox', '/snap/bin/firefox'],
    darwin: ['Firefox.app/Contents/MacOS/firefox'],
    win32: ['Mozilla Firefox/firefox.exe'],
  },
};

function usualPlaces(name: BrowserName, platform: string, env: NodeJS.ProcessEnv): string[] {
  const under = (folders: (string | undefined)[], paths: string[]): string[] =>
    folders.flatMap((folder) => (folder ? paths.map((path) => join(folder, path)) : []));
  const { commands, linux, darwin, win32 } = PLACES[name];
  const onPath = under(
    env.PATH?.split(delimiter) ?? [],
    platform === 'win32' ? commands.map((command) => `${command}.exe`) : commands,
  );
  if (platform === 'darwin') return [...onPath, ...under(['/Applications', join(homedir(), 'Applications')], darwin)];
  if (platform === 'win32')
    return [...onPath, ...under([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], win32)];
  return [...onPath, ...linux];
}

/** By the setting, on PATH, or in the usual places. */
export function findBrowser(
  name: BrowserName,
  platform: string = process.platform,
  env = process.env,
): string | undefined {
  const setting = env[SETTINGS[name]];
  if (setting && !existsSync(setting)) throw new Error(`${SETTINGS[name]} names ${setting}, which does not exist.`);
  return setting || usualPlaces(name, platform, env).find((path) => existsSync(path));
}
