/** Takes an action to the player that the user most likely means, in whichever frame or tab that is. */

import browser from 'webextension-polyfill';
import type { PlayerAction } from '@/lib/core/shortcuts/actions';
import { queue } from '@/lib/core/util/lifetime';
import { listPlayers, type Route } from '@/lib/session/frames/listing';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { collectFrameReports } from './tab-reports';

type Target = Route & { tabId: number };

const COMMANDS: Partial<Record<string, PlayerAction>> = { 'play-pause': 'playPause', back: 'back' };

/** Targets are found in turn, so that quick keys keep their order. */
const inTurn = queue();

async function targetsIn(tabId: number): Promise<Target[]> {
  return listPlayers(await collectFrameReports(tabId)).flatMap(([primary]) =>
    primary.features ? { ...primary, tabId } : [],
  );
}

function claimOf({ state, features }: Target): [isAtWork: number, usedAt: number] {
  const { usedAt = 0, isHolding = false } = features ?? {};
  return [Number(usedAt > 0 && (!state.paused || isHolding)), usedAt];
}

/** One that plays for the user, else the one last used, else the first. */
async function findTarget(tabIds: readonly number[]): Promise<Target | undefined> {
  const targets = (await Promise.all([...new Set(tabIds)].map(targetsIn))).flat();
  return targets.sort((a, b) => claimOf(b)[0] - claimOf(a)[0] || claimOf(b)[1] - claimOf(a)[1])[0];
}

function send({ tabId, frameId, id }: Target, action: PlayerAction): Promise<string | undefined> {
  return sendToFrame({ tabId, frameId }, 'act', { playerId: id, action });
}

/** Gives the phrase that tells what came of it. */
export async function relayAction(tabId: number, action: PlayerAction): Promise<string | undefined> {
  const target = await inTurn(() => findTarget([tabId]));
  return target && send(target, action);
}

/** A browser-wide command reaches the tab in front, those that sound, and the one that it last reached. */
export async function runCommand(command: string): Promise<void> {
  const action = COMMANDS[command];
  if (!action) return;
  const target = await inTurn(async () => {
    const [front, audible, { commandedTab }] = await Promise.all([
      browser.tabs.query({ active: true, lastFocusedWindow: true }),
      browser.tabs.query({ audible: true }),
      browser.storage.session.get('commandedTab'),
    ]);
    const tabIds = [...front, ...audible].map(({ id }) => id);
    const found = await findTarget([...tabIds, commandedTab].filter((id) => typeof id === 'number'));
    if (found) await browser.storage.session.set({ commandedTab: found.tabId });
    return found;
  });
  if (target) await send(target, action);
}
