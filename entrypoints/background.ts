import browser from 'webextension-polyfill';
import { defineBackground } from 'wxt/utils/define-background';
import { handleFrameRequest } from '@/lib/background/frame-requests';
import { applySiteSwitches, scoutOpenTabs } from '@/lib/background/open-tabs';
import { setUpToolbar } from '@/lib/background/toolbar';
import { onPreferenceChange } from '@/lib/storage/preferences';

export default defineBackground(() => {
  setUpToolbar();
  browser.runtime.onMessage.addListener(handleFrameRequest as () => undefined);
  browser.runtime.onInstalled.addListener(scoutOpenTabs);
  browser.permissions.onAdded.addListener(scoutOpenTabs);
  onPreferenceChange((changed) => 'sitesOff' in changed && void applySiteSwitches());
});
