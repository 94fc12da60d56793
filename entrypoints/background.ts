import browser from 'webextension-polyfill';
import { defineBackground } from 'wxt/utils/define-background';
import { handleFrameRequest } from '@/lib/background/frame-requests';
import { applySiteSwitches, scoutOpenTabs } from '@/lib/background/open-tabs';
import { runCommand } from '@/lib/background/relay';
import { setUpToolbar } from '@/lib/background/toolbar';
import { welcome } from '@/lib/background/welcome';
import { readWith } from '@/lib/sources/read-bytes';
import { readHere } from '@/lib/sources/read-job';
import { onPreferenceChange, retrySync } from '@/lib/storage/preferences';

export default defineBackground(() => {
  setUpToolbar();
  readWith(readHere);
  browser.commands.onCommand.addListener(runCommand);
  browser.runtime.onStartup.addListener(retrySync);
  browser.runtime.onInstalled.addListener(welcome);
  browser.runtime.onMessage.addListener(handleFrameRequest as () => undefined);
  browser.runtime.onInstalled.addListener(scoutOpenTabs);
  browser.permissions.onAdded.addListener(scoutOpenTabs);
  onPreferenceChange((changed) => 'sitesOff' in changed && void applySiteSwitches());
});
