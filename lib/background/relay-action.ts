/** Sends an action to the player that the user most likely means, in whichever frame or tab that is. */

import browser from 'webextension-polyfill';
import type { PlayerAction } from '@/lib/core/shortcuts/actions';
import { queue } from '@/lib/core/util/lifetime';
import { listPlayers, type Route } from '@/lib/session/frames/listing';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { collectFrameReports } from './tab-reports';

type Target = Route & { tabId: number };

const ACTION_BY_COMMAND: Partial<Record<string, PlayerAction>> = { 'play-pause': 'playPause', back: 'back' };

/** Target searches are queued, so that quick key presses keep their order. */
const enqueue = queue();

async function targetsIn(tabId: number): Promise<Target[]> {
  return listPlayers(await collectFrameReports(tabId)).flatMap(([primary]) =>
    primary.features ? { ...primary, tabId } : [],
  );
}

function usedAtOf({ features }: Target): number {
  return features?.usedAt ?? 0;
}

/** Whether the user has used the player, and it is playing or is paused only for a description. */
function isInUse(target: Target): boolean {
  return usedAtOf(target) > 0 && (!target.state.paused || target.features?.isHolding === true);
}

/** Prefers a player that is in use, then the player that was used last, then the first. */
async function findTarget(tabIds: readonly number[]): Promise<Target | undefined> {
  const targets = (await Promise.all([...new Set(tabIds)].map(targetsIn))).flat();
  return targets.sort((a, b) => Number(isInUse(b)) - Number(isInUse(a)) || usedAtOf(b) - usedAtOf(a))[0];
}

function send({ tabId, frameId, id }: Target, action: PlayerAction): Promise<string | undefined> {
  return sendToFrame({ tabId, frameId }, 'act', { playerId: id, action });
}

/** Returns the phrase that announces the action's result. */
export async function relayAction(tabId: number, action: PlayerAction): Promise<string | undefined> {
  const target = await enqueue(() => findTarget([tabId]));
  return target && send(target, action);
}

/**
 * A browser-wide command looks for a player in the active tab, in audible tabs, and in the tab that it last reached.
 */
export async function runCommand(command: string): Promise<void> {
  const action = ACTION_BY_COMMAND[command];
  if (!action) return;
  const target = await enqueue(async () => {
    const [active, audible, { commandedTab }] = await Promise.all([
      browser.tabs.query({ active: true, lastFocusedWindow: true }),
      browser.tabs.query({ audible: true }),
      browser.storage.session.get('commandedTab'),
    ]);
    const tabIds = [...active, ...audible].map(({ id }) => id);
    const found = await findTarget([...tabIds, commandedTab].filter((id) => typeof id === 'number'));
    if (found) await browser.storage.session.set({ commandedTab: found.tabId });
    return found;
  });
  if (target) await send(target, action);
}
