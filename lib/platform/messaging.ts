/** Sends and dispatches messages. The scout imports this file, so it uses the browser's own API, not the polyfill. */

import { browser } from 'wxt/browser';
import { logError } from '@/lib/core/util/log';
import { fieldsOf } from '@/lib/core/util/untrusted';
import type { Exchange, Handlers, ParamsOf } from '@/lib/protocol/exchange';
import type { Port } from '@/lib/protocol/port-messages';
import type { FrameRequests } from '@/lib/protocol/runtime-messages';

/** Sends a request from a frame. Resolves once the background has acted, or with undefined if the extension is gone. */
export async function sendToBackground<Type extends keyof FrameRequests>(
  type: Type,
  ...[params]: ParamsOf<FrameRequests[Type]>
): Promise<FrameRequests[Type]['result'] | undefined> {
  try {
    return await browser.runtime.sendMessage({ type, params });
  } catch (error) {
    // The extension was updated or removed. Its successor, if any, starts afresh.
    logError(error);
    return undefined;
  }
}

/** Posts to a port that may have just closed. In that case its disconnect event follows, and cleans up. */
export function post<Outgoing>(port: Port<never, Outgoing> | Port<unknown, Outgoing>, message: Outgoing): void {
  try {
    port.postMessage(message);
  } catch (error) {
    logError(error);
  }
}

/** Runs a message's handler. Returns undefined if the table has none, which leaves the message to other listeners. */
export function dispatch<Table extends { [Name in keyof Table]: Exchange<unknown, unknown> }, Context>(
  handlers: Handlers<Table, Context>,
  message: unknown,
  context: Context,
): Promise<unknown> | undefined {
  const { type, params } = fieldsOf(message);
  if (typeof type !== 'string' || !Object.hasOwn(handlers, type)) return undefined;
  return handlers[type as keyof Table](params, context);
}
