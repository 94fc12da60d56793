import { browser } from 'wxt/browser';
import type { Port } from '@/lib/protocol/port-messages';
import type { ToBackground } from '@/lib/protocol/runtime-messages';

/** Resolves once the background has acted, or at once if the extension is gone. */
export async function sendToBackground(message: ToBackground): Promise<unknown> {
  try {
    return await browser.runtime.sendMessage(message);
  } catch {
    // The extension was updated or removed. Its successor, if any, starts afresh.
    return undefined;
  }
}

/** A port can close between the last look at it and the post. */
export function post<Outgoing>(port: Port<never, Outgoing> | Port<unknown, Outgoing>, message: Outgoing): void {
  try {
    port.postMessage(message);
  } catch {
    // Its disconnect event follows, and cleans up.
  }
}
