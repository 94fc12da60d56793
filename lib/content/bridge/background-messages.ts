import browser from 'webextension-polyfill';
import { tellSkipped } from '@/lib/content/features/announcements';
import type { FocusWatch } from '@/lib/content/focus-log/focus-watch';
import { faultOf } from '@/lib/core/util/failure';
import { onAbort } from '@/lib/core/util/lifetime';
import { dig, stringOf } from '@/lib/core/util/untrusted';
import { isControlAllowed } from '@/lib/players/verona/recorder';
import type { ToBridge } from '@/lib/protocol/runtime-messages';
import type { EmbedPlayers } from './embed-players';
import type { AidedPlayers } from './frame-features';
import type { Roster } from './player-registry';
import { act } from './shortcuts';

interface Parts {
  roster: Roster;
  aided: AidedPlayers;
  embeds: EmbedPlayers;
  focus: FocusWatch | undefined;
}

function obey(order: ToBridge, { roster, aided, embeds, focus }: Parts): Promise<unknown> | undefined {
  const aids = aided.of(roster.get(stringOf(dig(order, 'playerId'))));
  switch (order.type) {
    case 'direct':
      isControlAllowed.value = order.direction.allowsControl;
      embeds.setQuiet('background', order.direction.quiet);
      void aided.direct(order.direction);
      return undefined;
    case 'act':
      return aids && act(aids, order.action);
    case 'wake':
      return roster.get(order.playerId)?.run('play', undefined);
    case 'playExcerpt':
      return aids?.clips.play(order.excerpt, order.turn, order.plays).then(
        () => ({}),
        (error) => ({ fault: faultOf(error) }),
      );
    case 'endExcerpt':
      for (const { clips } of aided.list()) clips.stop(order.turn);
      return undefined;
    case 'tellSkipped':
      tellSkipped(order.skipped, aided.venue.notices);
      return undefined;
    case 'mayFollowHash':
      // Not an anchor of the page's own. That can be told only while the hash is still the same.
      return Promise.resolve(order.hash === location.hash && document.querySelector(':target') === null);
    case 'followFragment':
      aids?.clips.go(order.fragment);
      return undefined;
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
