import browser from 'webextension-polyfill';
import { collectFrameReports } from '@/lib/background/tab-reports';
import type { Destination, FocusContext, MissedSpan, Scene } from '@/lib/core/focus-log/model';
import { projectedTime } from '@/lib/core/timeline/clock';
import { delay } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { MessageOf } from '@/lib/protocol/exchange';
import type { PanelRequests } from '@/lib/protocol/runtime-messages';
import { listPlayers, type Routes } from '@/lib/session/frames/listing';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { type PlayerView, viewOf } from '@/lib/session/tab/player-view';

/** The page loses the focus a moment before anything else has it. */
const FOCUS_SETTLE_MS = 120;

/** Queries only the tab that the user left and its window, so that nothing is learnt about any other tab. */
async function destinationFrom(tabId: number): Promise<Destination> {
  await delay(FOCUS_SETTLE_MS);
  const { active, windowId = -1 } = await browser.tabs.get(tabId);
  const isInPanel = await browser.runtime
    .sendMessage<MessageOf<PanelRequests>>({ type: 'hasFocusFor', params: { tabId } })
    .catch(swallow(false));
  if (isInPanel && active) return 'panel';
  if (!active) return 'tab';
  return (await browser.windows.get(windowId)).focused ? 'browser' : 'window';
}

function sceneOf(players: readonly PlayerView[], at: number): Scene {
  const recentlyUsed = players
    .filter(({ features }) => features?.usedAt)
    .sort((a, b) => (b.features?.usedAt ?? 0) - (a.features?.usedAt ?? 0));
  const veronaPlayers = players.filter(({ verona }) => verona?.kind === 'player');
  const player =
    veronaPlayers.find(({ routes }) => routes.some(({ holdsFocus }) => holdsFocus)) ??
    veronaPlayers[0] ??
    recentlyUsed[0] ??
    players[0];
  if (!player) return {};
  const { title, service, verona, state } = player;
  if (!verona) return { player: title || service, mediaTime: Math.max(0, projectedTime(state.clock, at)) };
  const { config = {}, pages = [], currentPage } = verona;
  return {
    player: title || service,
    unit: config.unitTitle ?? config.unitId,
    page: pages.find(({ id }) => id === currentPage)?.label || currentPage,
  };
}

async function notifyPlayers(
  tabId: number,
  players: readonly Routes[],
  isAway: boolean,
  since: number,
): Promise<MissedSpan[]> {
  const frameIds = new Set(players.flatMap(([{ features, frameId }]) => (features ? frameId : [])));
  const responses = [...frameIds].map((frameId) =>
    sendToFrame({ tabId, frameId }, 'presenceChanged', { isAway, since }),
  );
  return (await Promise.all(responses)).flatMap((spans) => spans ?? []);
}

/**
 * Finds where the focus has gone and what was on screen, and notifies the players. A user who is in the panel does not
 * count as away, and so misses nothing.
 */
export async function locateFocus(tabId: number, isPresent: boolean, since: number): Promise<FocusContext> {
  const [destination, frames] = await Promise.all([
    isPresent ? undefined : destinationFrom(tabId).catch(swallow()),
    collectFrameReports(tabId),
  ]);
  const players = listPlayers(frames);
  const missed = await notifyPlayers(tabId, players, !isPresent && destination !== 'panel', since);
  return {
    destination,
    missed,
    scene: sceneOf(
      players.map((routes) => viewOf(routes, navigator.languages)),
      since,
    ),
  };
}
