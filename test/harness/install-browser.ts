import { aptInstall } from '@/scripts/apt';
import { ensureBrowser, ensureFirefoxCodecs } from '@/scripts/browsers/install';
import { hasPocketsphinx, PACKAGES } from '../doubles/recognisers/pocketsphinx';

/** Installs what is missing once, before the workers that need it start. */
export default async function installBrowser(project) {
  const browser = project.config.env.SIDECUE_TEST_BROWSER;
  await ensureBrowser(browser);
  if (browser === 'firefox') ensureFirefoxCodecs();
  if (project.name !== 'chromium-rest' || hasPocketsphinx()) return;
  aptInstall(PACKAGES);
  if (!hasPocketsphinx()) console.warn(`The test with a real recogniser is skipped. It needs ${PACKAGES.join(', ')}.`);
}
