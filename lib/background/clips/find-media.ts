/** Finds the player of some media, and opens its page where no tab has it. */

import browser, { type Tabs } from 'webextension-polyfill';
import { collectFrameReports } from '@/lib/background/tab-reports';
import { withoutFragment } from '@/lib/core/clips/page-fragment';
import { Failure, failWith } from '@/lib/core/util/failure';
import { delay } from '@/lib/core/util/lifetime';
import { swallow } from '@/lib/core/util/log';
import type { ClipRun, RunStop } from '@/lib/protocol/clip-run';
import { linkTo } from '@/lib/services/links';
import { listPlayers, type Route, type Routes } from '@/lib/session/frames/listing';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { mediaKeyOf } from '@/lib/session/tab/player-view';

const LOOK_INTERVAL = 200;
/** In milliseconds: for a page to load or a player to answer, and for a loaded page to show the player. */
const PATIENCE = { loading: 30_000, loaded: 8000 };

export type Whereabouts = Pick<ClipRun, 'tabId' | 'ownTab'>;

async function look(
  tabId: number,
  mediaKey: string,
  playerId?: string,
): Promise<{ routes?: Routes; isEntered: boolean }> {
  const frames = await collectFrameReports(tabId);
  const fitting = listPlayers(frames).filter((routes) => mediaKeyOf(routes) === mediaKey);
  return {
    routes: fitting.find((routes) => routes.some(({ id }) => id === playerId)) ?? fitting[0],
    isEntered: frames.some(({ entered }) => entered),
  };
}

export async function isAtWork(tabId: number, mediaKey: string): Promise<boolean> {
  return (await look(tabId, mediaKey)).routes?.[0].status === 'main';
}

function shows({ url = '' }: Tabs.Tab, page: string): boolean {
  return withoutFragment(url) === page;
}

/** The tab that has the media or its page. It is the run's present one if that will do. */
export async function tabFor(run: ClipRun, { mediaKey, source }: RunStop): Promise<Whereabouts> {
  const { tabId, ownTab } = run;
  if ((await look(tabId, mediaKey)).routes) return { tabId, ownTab };
  const page = source.page || (linkTo(mediaKey, source, { start: 0 })?.href.replace(/#.*/, '') ?? '');
  if (!page) throw new Failure('pageUnknown');
  const tabs = (await browser.tabs.query({})).filter(({ incognito }) => incognito === run.isPrivate);
  const present = tabs.find(({ id }) => id === tabId);
  const open = [present, ...tabs].find((tab) => tab && shows(tab, page));
  // The user may have taken our tab elsewhere, and then it is theirs.
  const own = tabs.find((tab) => tab.id === ownTab?.id && shows(tab, ownTab?.page ?? ''));
  const opening = open
    ? browser.tabs.update(open.id, { active: true })
    : own
      ? browser.tabs.update(own.id, { url: page, active: true })
      : browser.tabs.create({ url: page, windowId: present?.windowId });
  const { id = tabId, windowId } = await opening.catch(failWith('pageUnreachable'));
  if (windowId !== undefined && windowId !== present?.windowId)
    await browser.windows.update(windowId, { focused: true });
  return { tabId: id, ownTab: open ? ownTab : { id, page } };
}

/** A page may have been redirected, or may have rewritten its address. */
export async function asItIsNow({ tabId, ownTab }: Whereabouts): Promise<ClipRun['ownTab']> {
  const tab = tabId === ownTab?.id ? await browser.tabs.get(tabId).catch(swallow()) : undefined;
  return tab?.url ? { id: tabId, page: withoutFragment(tab.url) } : ownTab;
}

/** The route that leads the player, once it can take a clip. */
export async function primaryRouteFor(
  { tabId, playerId }: ClipRun,
  mediaKey: string,
  signal: AbortSignal,
): Promise<Route> {
  const began = Date.now();
  const woken = new Set<string>();
  for (let busyAt = began; !signal.aborted; await delay(LOOK_INTERVAL)) {
    const { status } = await browser.tabs.get(tabId).catch(failWith('tabClosed'));
    const { routes = [], isEntered } = await look(tabId, mediaKey, playerId);
    const [primary] = routes;
    const fault = routes.find(({ state }) => state.fault)?.state.fault;
    if (fault && !primary?.state.clock.playing) throw new Failure(fault.code, fault.detail);
    if (primary?.status === 'main' && primary.features?.mediaKey === mediaKey) {
      if (!primary.capabilities.includes('seek')) throw new Failure('cannotSeek');
      return primary;
    }
    if (primary?.status === 'dormant' && primary.capabilities.includes('play') && !woken.has(primary.id)) {
      woken.add(primary.id);
      await sendToFrame({ tabId, frameId: primary.frameId }, 'wake', { playerId: primary.id });
    }
    if (primary || status === 'loading') busyAt = Date.now();
    if (Date.now() - began > PATIENCE.loading || Date.now() - busyAt > PATIENCE.loaded)
      throw new Failure(primary ? 'notReady' : isEntered ? 'mediaNotFound' : 'pageUnreachable');
  }
  throw new Failure('gone');
}
