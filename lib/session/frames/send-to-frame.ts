import browser from 'webextension-polyfill';
import { swallow } from '@/lib/core/util/log';
import type { ParamsOf } from '@/lib/protocol/exchange';
import type { BridgeRequests, RuntimeMessage, ScoutRequests } from '@/lib/protocol/runtime-messages';

type Requests = ScoutRequests & BridgeRequests;

/** With no `frameId`, the message goes to all frames of the tab, and the first response counts. */
export interface FrameTarget {
  tabId: number;
  frameId?: number;
}

/** Resolves with undefined if no frame responds: the frame may be gone, closed to extensions, or have no bridge. */
export function sendToFrame<Type extends keyof Requests>(
  { tabId, frameId }: FrameTarget,
  type: Type,
  ...[params]: ParamsOf<Requests[Type]>
): Promise<Requests[Type]['result'] | undefined> {
  return browser.tabs
    .sendMessage<RuntimeMessage, Requests[Type]['result']>(tabId, { type, params }, { frameId })
    .catch(swallow());
}
