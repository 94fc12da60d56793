/** Finds the player of a media item, and opens the item's page if no tab has it. */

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

const POLL_INTERVAL_MS = 200;
/** How long the page may take to load and its player to respond, in total. */
const TOTAL_TIMEOUT_MS = 30_000;
/** How long a page that has loaded may take to show the player. */
const LOADED_PAGE_TIMEOUT_MS = 8000;

export type RunTabs = Pick<ClipRun, 'tabId' | 'ownTab'>;

async function findPlayer(
  tabId: number,
  mediaKey: string,
  playerId?: string,
): Promise<{ routes?: Routes; isEntered: boolean }> {
  const frames = await collectFrameReports(tabId);
  const matching = listPlayers(frames).filter((routes) => mediaKeyOf(routes) === mediaKey);
  return {
    routes: matching.find((routes) => routes.some(({ id }) => id === playerId)) ?? matching[0],
    isEntered: frames.some(({ entered }) => entered),
  };
}

/** Whether the tab has a player of this media whose status is `main`. */
export async function hasMainPlayer(tabId: number, mediaKey: string): Promise<boolean> {
  return (await findPlayer(tabId, mediaKey)).routes?.[0].status === 'main';
}

function showsPage({ url = '' }: Tabs.Tab, page: string): boolean {
  return withoutFragment(url) === page;
}

/** Returns the tab that has the media or its page, and opens the page if needed. The run's current tab is preferred. */
export async function openTabFor(run: ClipRun, { mediaKey, source }: RunStop): Promise<RunTabs> {
  const { tabId, ownTab } = run;
  if ((await findPlayer(tabId, mediaKey)).routes) return { tabId, ownTab };
  const page = source.page || (linkTo(mediaKey, source, { start: 0 })?.href.replace(/#.*/, '') ?? '');
  if (!page) throw new Failure('pageUnknown');
  const tabs = (await browser.tabs.query({})).filter(({ incognito }) => incognito === run.isPrivate);
  const currentTab = tabs.find(({ id }) => id === tabId);
  const tabWithPage = [currentTab, ...tabs].find((tab) => tab && showsPage(tab, page));
  // Once the user has navigated the run's own tab elsewhere, it is theirs and must not be reused.
  const reusableTab = tabs.find((tab) => tab.id === ownTab?.id && showsPage(tab, ownTab?.page ?? ''));
  const openPage = (): Promise<Tabs.Tab> => {
    if (tabWithPage) return browser.tabs.update(tabWithPage.id, { active: true });
    if (reusableTab) return browser.tabs.update(reusableTab.id, { url: page, active: true });
    return browser.tabs.create({ url: page, windowId: currentTab?.windowId });
  };
  const { id = tabId, windowId } = await openPage().catch(failWith('pageUnreachable'));
  if (windowId !== undefined && windowId !== currentTab?.windowId)
    await browser.windows.update(windowId, { focused: true });
  return { tabId: id, ownTab: tabWithPage ? ownTab : { id, page } };
}

/**
 * Returns the run's own tab with its current URL, since the page may have been redirected or have rewritten its URL.
 */
export async function refreshedOwnTab({ tabId, ownTab }: RunTabs): Promise<ClipRun['ownTab']> {
  const tab = tabId === ownTab?.id ? await browser.tabs.get(tabId).catch(swallow()) : undefined;
  return tab?.url ? { id: tabId, page: withoutFragment(tab.url) } : ownTab;
}

/** Waits until the player can play a clip, and returns its primary route. Starts the player if it is dormant. */
export async function primaryRouteFor(
  { tabId, playerId }: ClipRun,
  mediaKey: string,
  signal: AbortSignal,
): Promise<Route> {
  const startedAt = Date.now();
  const wokenIds = new Set<string>();
  for (let lastProgressAt = startedAt; !signal.aborted; await delay(POLL_INTERVAL_MS)) {
    const { status } = await browser.tabs.get(tabId).catch(failWith('tabClosed'));
    const { routes = [], isEntered } = await findPlayer(tabId, mediaKey, playerId);
    const [primary] = routes;
    const fault = routes.find(({ state }) => state.fault)?.state.fault;
    if (fault && !primary?.state.clock.playing) throw new Failure(fault.code, fault.detail);
    if (primary?.status === 'main' && primary.features?.mediaKey === mediaKey) {
      if (!primary.capabilities.includes('seek')) throw new Failure('cannotSeek');
      return primary;
    }
    if (primary?.status === 'dormant' && primary.capabilities.includes('play') && !wokenIds.has(primary.id)) {
      wokenIds.add(primary.id);
      await sendToFrame({ tabId, frameId: primary.frameId }, 'wake', { playerId: primary.id });
    }
    if (primary || status === 'loading') lastProgressAt = Date.now();
    if (Date.now() - startedAt > TOTAL_TIMEOUT_MS || Date.now() - lastProgressAt > LOADED_PAGE_TIMEOUT_MS) {
      if (primary) throw new Failure('notReady');
      throw new Failure(isEntered ? 'mediaNotFound' : 'pageUnreachable');
    }
  }
  throw new Failure('gone');
}
