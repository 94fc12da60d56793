import browser from 'webextension-polyfill';
import { failWith } from '@/lib/core/util/failure';
import type { ParamsOf } from '@/lib/protocol/exchange';
import type { PageRequests, RuntimeMessage } from '@/lib/protocol/runtime-messages';

export async function askBackground<Type extends keyof PageRequests>(
  type: Type,
  ...[params]: ParamsOf<PageRequests[Type]>
): Promise<void> {
  await browser.runtime.sendMessage<RuntimeMessage>({ type, params }).catch(failWith('noAnswer'));
}
