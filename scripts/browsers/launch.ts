import { launchChromium } from './chromium';
import type { BrowserName } from './find';
import { launchFirefox } from './firefox';
import { ensureBrowser } from './install';
import type { LaunchOptions, Session } from './session';

export async function launch(name: BrowserName, options: Omit<LaunchOptions, 'executablePath'>): Promise<Session> {
  const launcher = name === 'firefox' ? launchFirefox : launchChromium;
  return launcher({ ...options, executablePath: await ensureBrowser(name) });
}
