import browser from 'webextension-polyfill';
import { defineBackground } from 'wxt/utils/define-background';
import { bridgeEmbedsAsTheyLoad } from '@/lib/background/bridges';
import { resumeRun } from '@/lib/background/clips/runner';
import { keepFocusLogTidy } from '@/lib/background/focus-log/store';
import { handleFrameRequest } from '@/lib/background/frame-requests';
import { applySiteSwitches, reviewOpenTabs, scoutOpenTabs } from '@/lib/background/open-tabs';
import { handlePageRequest } from '@/lib/background/page-requests';
import { runCommand } from '@/lib/background/relay-action';
import { setUpToolbar } from '@/lib/background/toolbar';
import { onInstalled } from '@/lib/background/welcome';
import { followDebugSetting } from '@/lib/platform/debug-setting';
import { setParser } from '@/lib/session/parsing/parse-bytes';
import { parseOnThisThread } from '@/lib/session/parsing/parse-job';
import { onPreferenceChange, retrySync } from '@/lib/storage/preferences/store';
import { onControlChange } from '@/lib/storage/verona-control';

export default defineBackground(() => {
  followDebugSetting();
  setUpToolbar();
  bridgeEmbedsAsTheyLoad();
  setParser(parseOnThisThread);
  browser.commands.onCommand.addListener(runCommand);
  browser.runtime.onStartup.addListener(retrySync);
  browser.runtime.onMessage.addListener(handleFrameRequest as () => undefined);
  browser.runtime.onMessage.addListener(handlePageRequest as () => undefined);
  browser.runtime.onInstalled.addListener(onInstalled);
  browser.permissions.onAdded.addListener(scoutOpenTabs);
  keepFocusLogTidy();
  void resumeRun();
  onControlChange(reviewOpenTabs);
  onPreferenceChange((changed) => {
    if ('sitesOff' in changed) void applySiteSwitches();
  });
});
