import browser from 'webextension-polyfill';
import { within } from '@/lib/core/util/lifetime';
import { LIMITS } from '@/lib/core/util/limits';
import { swallow } from '@/lib/core/util/log';
import { urlOf } from '@/lib/core/util/untrusted';
import type { Assignment } from '@/lib/protocol/frames';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { listPlayers, type Routes } from '@/lib/session/frames/listing';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { mediaKeyOf, veronaOf } from '@/lib/session/tab/player-view';
import { readPositions } from '@/lib/storage/media/positions';
import { allowsControl, type ControlledTab } from '@/lib/storage/verona-control';
import { isInVeronaModule, playersWithFeatures, unenteredFrames, veronaFrameIds } from './assignments';
import { fragmentsFor } from './fragments';
import { collectFrameReports } from './tab-reports';

/** Chrome may take seconds over the first read of a policy. Until then, control stays as it is. */
const POLICY_TIMEOUT_MS = 1000;

/** Has an entry for each tab that is being reviewed, which is true if the tab has changed again meanwhile. */
const needsAnotherReview = new Map<number, boolean>();

/** Whether control of Verona players is allowed. After a timeout it returns undefined, and reviews the tab later. */
async function readControl(tab: ControlledTab): Promise<boolean | undefined> {
  const pending = allowsControl(tab).then((isAllowed) => ({ isAllowed }));
  return (await within(POLICY_TIMEOUT_MS, pending, () => void reviewTab(tab.tabId)))?.isAllowed;
}

async function assign(tabId: number, frames: readonly FrameReport[], players: readonly Routes[]): Promise<void> {
  const tab = await browser.tabs.get(tabId).catch(swallow());
  const featuredPlayers = playersWithFeatures(players);
  const mediaKeys = featuredPlayers.map(mediaKeyOf);
  const isPrivate = tab?.incognito ?? true;
  const positions = isPrivate || featuredPlayers.length === 0 ? [] : await readPositions(mediaKeys).catch(swallow([]));
  const fragments = await fragmentsFor(tabId, frames, featuredPlayers);
  const roles = featuredPlayers.map(([primary], index) => ({
    frameId: primary.frameId,
    role: {
      playerId: primary.id,
      ownKey: primary.mediaKey,
      mediaKey: mediaKeys[index] ?? '',
      isForemost: index === 0,
      resumeAt: positions[index],
      fragment: fragments[index],
    },
  }));
  const origin = urlOf(frames.find(({ parentId }) => parentId < 0)?.info.position.url)?.origin ?? '';
  const modules = players.flatMap((routes) => veronaOf(routes) ?? []);
  const wasAllowed = players.flat().some(({ verona }) => verona?.isControlled);
  const isAllowed = modules.length > 0 && ((await readControl({ tabId, url: origin, isPrivate })) ?? wasAllowed);
  const moduleFrameIds = veronaFrameIds(players);
  for (const frame of frames.filter(({ hasBridge }) => hasBridge)) {
    const isInModule = isInVeronaModule(frame, frames, moduleFrameIds);
    const assignment: Assignment = {
      origin,
      isPrivate,
      playerCount: isInModule && !isAllowed ? 0 : featuredPlayers.length,
      hasVeronaPlayer: modules.some(({ kind }) => kind === 'player'),
      allowsControl: isAllowed,
      isInVeronaModule: isInModule,
      roles: roles.filter(({ frameId }) => frameId === frame.frameId).map(({ role }) => role),
      messageOnly: isInModule ? [] : unenteredFrames(frame, frames),
    };
    void sendToFrame({ tabId, frameId: frame.frameId }, 'assign', assignment);
  }
}

/** Joins a tab's routes into players, shows their number on the badge, and sends each frame its assignment. */
export async function reviewTab(tabId: number): Promise<void> {
  const isUnderWay = needsAnotherReview.has(tabId);
  needsAnotherReview.set(tabId, true);
  if (isUnderWay) return;
  while (needsAnotherReview.get(tabId)) {
    needsAnotherReview.set(tabId, false);
    const frames = await collectFrameReports(tabId, () => void reviewTab(tabId));
    const players = listPlayers(frames).slice(0, LIMITS.players);
    void sendToFrame({ tabId }, 'tabHasPlayers', players.length > 0);
    await assign(tabId, frames, players);
    await browser.action.setBadgeText({ tabId, text: String(players.length || '') }).catch(swallow());
  }
  needsAnotherReview.delete(tabId);
}
