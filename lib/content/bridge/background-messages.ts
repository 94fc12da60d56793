import browser from 'webextension-polyfill';
import { tellSkipped } from '@/lib/content/features/announcements';
import type { FocusWatch } from '@/lib/content/focus-log/focus-watch';
import { faultOf } from '@/lib/core/util/failure';
import { onAbort } from '@/lib/core/util/lifetime';
import { dig, stringOf } from '@/lib/core/util/untrusted';
import { isControlAllowed } from '@/lib/players/verona/recorder';
import type { ToBridge } from '@/lib/protocol/runtime-messages';
import type { EmbedPlayers } from './embed-players';
import type { FrameFeatures } from './frame-features';
import type { PlayerRegistry } from './player-registry';
import { act } from './shortcuts';

interface Parts {
  registry: PlayerRegistry;
  frameFeatures: FrameFeatures;
  embeds: EmbedPlayers;
  focus: FocusWatch | undefined;
}

function obey(order: ToBridge, { registry, frameFeatures, embeds, focus }: Parts): Promise<unknown> | undefined {
  const features = frameFeatures.of(registry.get(stringOf(dig(order, 'playerId'))));
  switch (order.type) {
    case 'direct':
      isControlAllowed.value = order.assignment.allowsControl;
      embeds.setMessageOnly('background', order.assignment.messageOnly);
      void frameFeatures.assign(order.assignment);
      return undefined;
    case 'act':
      return features && act(features, order.action);
    case 'wake':
      return registry.get(order.playerId)?.run('play', undefined);
    case 'playExcerpt':
      return features?.clips.play(order.excerpt, order.turn, order.plays).then(
        () => ({}),
        (error) => ({ fault: faultOf(error) }),
      );
    case 'endExcerpt':
      for (const { clips } of frameFeatures.list()) clips.stop(order.turn);
      return undefined;
    case 'tellSkipped':
      tellSkipped(order.skipped, frameFeatures.frameContext.notices);
      return undefined;
    case 'mayFollowHash':
      // Not an anchor of the page's own. That can be told only while the hash is still the same.
      return Promise.resolve(order.hash === location.hash && document.querySelector(':target') === null);
    case 'followFragment':
      features?.clips.go(order.fragment);
      return undefined;
    case 'attention':
      return Promise.resolve(frameFeatures.list().flatMap((features) => features.attend(order.isAway, order.since)));
    case 'playerFocus':
      focus?.playerReported(order.hasFocus, order.at);
      return undefined;
    default:
      // It is for the scout.
      return undefined;
  }
}

/** Takes what the background sends to a bridge. */
export function listenToBackground(parts: Parts, lifetime: AbortSignal): void {
  const onMessage = ((order: ToBridge) => obey(order, parts)) as () => undefined;
  browser.runtime.onMessage.addListener(onMessage);
  onAbort(lifetime, () => {
    isControlAllowed.value = false;
    if (browser.runtime?.id) browser.runtime.onMessage.removeListener(onMessage);
  });
}
