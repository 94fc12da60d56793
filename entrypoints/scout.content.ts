import { defineContentScript } from 'wxt/utils/define-content-script';
import { startScout } from '@/lib/scout/scout';

export default defineContentScript({
  matches: ['<all_urls>'],
  runAt: 'document_start',
  allFrames: true,
  matchAboutBlank: true,
  matchOriginAsFallback: true,
  // A started Verona player takes any stray message for an error.
  noScriptStartedPostMessage: true,
  main: startScout,
});
