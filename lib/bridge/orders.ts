import browser from 'webextension-polyfill';
import type { ToBridge } from '@/lib/background/messages';
import { onAbort } from '@/lib/lifetime';
import type { AidedPlayers } from './aided-players';
import type { EmbedPlayers } from './embed-players';
import { act } from './shortcuts';

/** Takes what the background sends to a bridge. */
export function takeOrders(aided: AidedPlayers, embeds: EmbedPlayers, lifetime: AbortSignal): void {
  const onMessage = (message: unknown): Promise<string> | undefined => {
    const order = message as ToBridge;
    if (order.type === 'direct') {
      embeds.setQuiet('background', order.direction.quiet);
      void aided.direct(order.direction);
    }
    if (order.type !== 'act') return undefined;
    const aids = aided.list().find(({ player }) => player.id === order.playerId);
    return aids && act(aids, order.action);
  };
  browser.runtime.onMessage.addListener(onMessage as () => undefined);
  onAbort(
    lifetime,
    () => browser.runtime?.id && browser.runtime.onMessage.removeListener(onMessage as () => undefined),
  );
}
