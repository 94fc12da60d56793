import browser, { type Runtime } from 'webextension-polyfill';
import { dig, stringOf } from '@/lib/core/util/untrusted';
import type { RunRequests } from '@/lib/protocol/clip-run';
import { endRun, startRun, stepRun } from './clips/runner';
import { tidyFocusLog } from './focus-log/store';

type Requests = RunRequests & { tidyFocusLog: object };

const HANDLERS: { [Type in keyof Requests]: (fields: Requests[Type]) => Promise<void> } = {
  tidyFocusLog,
  startRun,
  stepRun,
  endRun,
};

/** These open pages and reach any tab, so only the extension's own pages may ask for them. */
export function handlePageRequest(message: unknown, { id, url }: Runtime.MessageSender): Promise<void> | undefined {
  const type = stringOf(dig(message, 'type'));
  const isOwnPage = id === browser.runtime.id && url?.startsWith(browser.runtime.getURL('/'));
  return isOwnPage && Object.hasOwn(HANDLERS, type) ? HANDLERS[type as keyof Requests](message as never) : undefined;
}
