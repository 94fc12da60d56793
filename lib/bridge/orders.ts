import browser from 'webextension-polyfill';
import type { ToBridge } from '@/lib/background/messages';
import { onAbort } from '@/lib/lifetime';
import { isControlAllowed } from '@/lib/verona/recorder';
import type { AidedPlayers } from './aided-players';
import type { EmbedPlayers } from './embed-players';
import type { FocusWatch } from './focus-watch';
import { act } from './shortcuts';

interface Parts {
  aided: AidedPlayers;
  embeds: EmbedPlayers;
  focus: FocusWatch | undefined;
}

function obey(order: ToBridge, { aided, embeds, focus }: Parts): Promise<unknown> | undefined {
  switch (order.type) {
    case 'direct':
      isControlAllowed.value = order.direction.allowsControl;
      embeds.setQuiet('background', order.direction.quiet);
      void aided.direct(order.direction);
      return undefined;
    case 'act': {
      const aids = aided.list().find(({ player }) => player.id === order.playerId);
      return aids && act(aids, order.action);
    }
    case 'attention':
      return Promise.resolve(aided.list().flatMap((aids) => aids.attend(order.isAway, order.since)));
    case 'playerFocus':
      focus?.playerReported(order.hasFocus, order.at);
      return undefined;
    default:
      // It is for the scout.
      return undefined;
  }
}

/** Takes what the background sends to a bridge. */
export function takeOrders(parts: Parts, lifetime: AbortSignal): void {
  const onMessage = ((order: ToBridge) => obey(order, parts)) as () => undefined;
  browser.runtime.onMessage.addListener(onMessage);
  onAbort(lifetime, () => {
    isControlAllowed.value = false;
    if (browser.runtime?.id) browser.runtime.onMessage.removeListener(onMessage);
  });
}
