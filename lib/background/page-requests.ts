import browser, { type Runtime } from 'webextension-polyfill';
import { dispatch } from '@/lib/platform/messaging';
import type { Handlers } from '@/lib/protocol/exchange';
import type { PageRequests } from '@/lib/protocol/runtime-messages';
import { endRun, startRun, stepRun } from './clips/runner';
import { tidyFocusLog } from './focus-log/store';

const HANDLERS: Handlers<PageRequests, undefined> = { tidyFocusLog, startRun, stepRun, endRun };

/** These requests open pages and reach any tab, so only the extension's own pages may send them. */
export function handlePageRequest(message: unknown, { id, url }: Runtime.MessageSender): Promise<unknown> | undefined {
  const isOwnPage = id === browser.runtime.id && url?.startsWith(browser.runtime.getURL('/'));
  return isOwnPage ? dispatch<PageRequests, undefined>(HANDLERS, message, undefined) : undefined;
}
