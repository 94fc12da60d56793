import browser from 'webextension-polyfill';
import { announceSkipped } from '@/lib/content/features/announcements';
import type { PlayerFeatures } from '@/lib/content/features/player-features';
import type { FocusWatch } from '@/lib/content/focus-log/focus-watch';
import { faultOf } from '@/lib/core/util/failure';
import { onAbort } from '@/lib/core/util/lifetime';
import { dispatch } from '@/lib/platform/messaging';
import { isControlAllowed } from '@/lib/players/verona/recorder';
import type { Handlers } from '@/lib/protocol/exchange';
import type { BridgeRequests } from '@/lib/protocol/runtime-messages';
import type { EmbedPlayers } from './embed-players';
import type { FrameFeatures } from './frame-features';
import type { PlayerRegistry } from './player-registry';
import { act } from './shortcuts';

interface BridgeParts {
  registry: PlayerRegistry;
  frameFeatures: FrameFeatures;
  embeds: EmbedPlayers;
  /** Only the top frame watches the focus. */
  focus: FocusWatch | undefined;
}

function featuresOf(playerId: string, { registry, frameFeatures }: BridgeParts): PlayerFeatures | undefined {
  return frameFeatures.of(registry.get(playerId));
}

const HANDLERS: Handlers<BridgeRequests, BridgeParts> = {
  async assign(assignment, { embeds, frameFeatures }) {
    isControlAllowed.value = assignment.allowsControl;
    embeds.setMessageOnly('background', assignment.messageOnly);
    void frameFeatures.assign(assignment);
  },
  async act({ playerId, action }, parts) {
    const features = featuresOf(playerId, parts);
    return features && act(features, action);
  },
  wake: async ({ playerId }, { registry }) => registry.get(playerId)?.run('play', undefined),
  playExcerpt: async ({ playerId, excerpt, turn, plays }, parts) =>
    featuresOf(playerId, parts)
      ?.clips.play(excerpt, turn, plays)
      .then(
        () => ({}),
        (error) => ({ fault: faultOf(error) }),
      ),
  async endExcerpt({ turn }, { frameFeatures }) {
    for (const { clips } of frameFeatures.list()) clips.stop(turn);
  },
  announceSkipped: async (skipped, { frameFeatures }) => announceSkipped(skipped, frameFeatures.frameContext.notices),
  // `:target` matches if the hash names one of the page's own anchors, but only while that hash is still current.
  mayFollowHash: async ({ hash }) => hash === location.hash && document.querySelector(':target') === null,
  followFragment: async ({ playerId, fragment }, parts) => featuresOf(playerId, parts)?.clips.followLink(fragment),
  presenceChanged: async ({ isAway, since }, { frameFeatures }) =>
    frameFeatures.list().flatMap((features) => features.presenceChanged(isAway, since)),
  playerFocus: async ({ hasFocus, at }, { focus }) => focus?.playerReported(hasFocus, at),
};

/** Handles the requests that the background sends to a bridge. */
export function listenToBackground(parts: BridgeParts, lifetime: AbortSignal): void {
  const onMessage = ((message: unknown) =>
    dispatch<BridgeRequests, BridgeParts>(HANDLERS, message, parts)) as () => undefined;
  browser.runtime.onMessage.addListener(onMessage);
  onAbort(lifetime, () => {
    isControlAllowed.value = false;
    if (browser.runtime?.id) browser.runtime.onMessage.removeListener(onMessage);
  });
}
