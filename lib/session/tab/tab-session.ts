import { batch, computed, type ReadonlySignal, signal } from '@preact/signals-core';
import browser from 'webextension-polyfill';
import { dependOn, effectUntil } from '@/lib/core/util/effects';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { isSameJson } from '@/lib/core/util/json';
import { coalesced, onAbort, subscribe } from '@/lib/core/util/lifetime';
import { LIMITS } from '@/lib/core/util/limits';
import { swallow } from '@/lib/core/util/log';
import { dig } from '@/lib/core/util/untrusted';
import { fetchDeadline } from '@/lib/platform/network/fetch-bytes';
import type { PortRequests, RequestName } from '@/lib/protocol/port-messages';
import {
  type ExtensionFetch,
  type FrameFetch,
  frameFetch,
  type InFrameFetch,
} from '@/lib/session/fetching/frame-fetch';
import { guardedFetch } from '@/lib/session/fetching/guarded-fetch';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { isWebUrl, rightsUrlOf, webUrlAround } from '@/lib/session/frames/frame-urls';
import { listPlayers, type Routes } from '@/lib/session/frames/listing';
import { declarationOf, type Surrounding, surroundingsOf } from '@/lib/session/frames/surroundings';
import { framesOf, TOP_FRAME, topUrl } from '@/lib/session/frames/tab-frames';
import { preferences, readingLanguages } from '@/lib/storage/preferences/live';
import { isSiteOff } from '@/lib/storage/preferences/per-site';
import { type Access, accessTo, hasAccessEverywhere } from './access';
import { collectActionUrls } from './action-urls';
import { FrameLinks } from './frame-links';
import { type FoundTitles, mediaKeyOf, viewOf } from './player-view';
import { watchForUnexplainedSound } from './unexplained-sound';

const DEFAULT_COOKIE_STORE = 'firefox-default';
const SYNC_DELAY_MS = 30;

/** What a panel, or the background in its place, knows of one tab. */
export class TabSession {
  readonly url = signal('');
  readonly hasAccessEverywhere = signal(true);
  /** A tab that cannot be read counts as private, so that nothing from it is stored. */
  readonly isPrivate: Promise<boolean>;
  readonly #sharesCookies: Promise<boolean>;
  /** What the browser and the settings allow at the tab's URL, before any frame has been contacted. */
  readonly #pageAccess = signal<Access>('checking');
  readonly #links: FrameLinks;
  #latestSyncId = 0;

  readonly access = computed((): Access => {
    if (this.#pageAccess.value !== 'open') return this.#pageAccess.value;
    if (this.#links.isClosed(TOP_FRAME)) return 'forbidden';
    return this.#links.get(TOP_FRAME)?.info.value ? 'open' : 'checking';
  });

  readonly #listed = computed(() => listPlayers(this.#links.reports.value));
  /** By media key, the titles that turned up in the search for tracks. */
  readonly #foundTitles = signal<ReadonlyMap<string, FoundTitles>>(new Map());
  readonly players = computed(() => {
    const hasDeclarations = this.frames.value.some(({ clues }) => clues.declared.length > 0);
    return this.#listed.value.slice(0, LIMITS.players).map((routes) => {
      const found = this.#foundTitles.value.get(mediaKeyOf(routes));
      const inJsonLd = hasDeclarations ? declarationOf(routes, this.surroundingsOf(routes))?.[0].title : undefined;
      return viewOf(routes, readingLanguages.value, { ...found, declared: inJsonLd || found?.declared });
    });
  });
  /** The URLs that the tab has requested by a method other than GET while a panel was open. */
  readonly actionUrls = new Set<string>();
  /** Whether the tab makes sound that none of its players accounts for. */
  readonly hasUnexplainedSound = signal(false);
  /** The focus log of a private window, which only the top frame holds. */
  readonly unstoredFocus = computed(() => this.#links.get(TOP_FRAME)?.unstoredFocus.value);

  /** Whether the tab has more players than are listed. */
  readonly overflows = computed(
    () =>
      this.#listed.value.length > LIMITS.players ||
      this.#links.reports.value.some(({ frameId }) => this.#links.get(frameId)?.overflows.value),
  );

  constructor(
    readonly tabId: number,
    private readonly lifetime: AbortSignal,
    { isPanel }: { isPanel: boolean },
  ) {
    const tab = browser.tabs.get(tabId).catch(swallow());
    this.isPrivate = tab.then((found) => found?.incognito ?? true);
    this.#sharesCookies = tab.then(
      (found) => found?.incognito === false && (found.cookieStoreId ?? DEFAULT_COOKIE_STORE) === DEFAULT_COOKIE_STORE,
    );
    const syncSoon = coalesced(SYNC_DELAY_MS, () => void this.#sync(), lifetime);
    this.#links = new FrameLinks(tabId, syncSoon, isPanel);
    onAbort(lifetime, () => this.#links.close());

    const onNavigation = (details: { tabId: number; frameId: number }): void => {
      if (details.tabId !== tabId) return;
      this.#links.resetRefusals(details.frameId);
      syncSoon();
    };
    const { onCommitted, onDOMContentLoaded, onCompleted, onErrorOccurred } = browser.webNavigation;
    for (const event of [onCommitted, onDOMContentLoaded, onCompleted, onErrorOccurred]) {
      subscribe(event as typeof onCompleted, onNavigation, lifetime);
    }
    const onNewUrl = (details: { tabId: number; frameId: number }): void => {
      if (details.tabId === tabId && details.frameId === TOP_FRAME) syncSoon();
    };
    subscribe(browser.webNavigation.onHistoryStateUpdated, onNewUrl, lifetime);
    subscribe(browser.webNavigation.onReferenceFragmentUpdated, onNewUrl, lifetime);
    const onAccessChange = (): void => {
      this.#links.resetRefusals();
      syncSoon();
    };
    subscribe(browser.permissions.onAdded, onAccessChange, lifetime);
    subscribe(browser.permissions.onRemoved, onAccessChange, lifetime);
    const onTabRemoved = (id: number): void => {
      if (id === tabId) this.#onTabClosed();
    };
    subscribe(browser.tabs.onRemoved, onTabRemoved, lifetime);
    // A frame with no navigation of its own, such as about:blank, is noticed only by its messages to the background.
    subscribe(
      browser.runtime.onMessage,
      (message: unknown, { tab }: browser.Runtime.MessageSender) => {
        if (dig(message, 'type') === 'playersChanged' && tab?.id === tabId) syncSoon();
      },
      lifetime,
    );

    // The background does without these listeners, since the browser would wake it for their events.
    if (isPanel) {
      collectActionUrls(tabId, this.actionUrls, lifetime);
      watchForUnexplainedSound(
        this,
        (frameId) => this.#links.get(frameId)?.send({ type: 'unexplainedSound' }),
        lifetime,
      );
    }

    const sitesOff = computed(() => preferences.value.sitesOff);
    effectUntil(lifetime, () => {
      dependOn(sitesOff);
      void this.#sync();
    });
  }

  get frames(): ReadonlySignal<FrameReport[]> {
    return this.#links.reports;
  }

  frame(frameId: number | undefined): FrameReport | undefined {
    return this.frames.value.find((report) => report.frameId === frameId);
  }

  surroundingsOf(routes: Routes): Surrounding[] {
    return surroundingsOf(routes, this.#listed.value, this.frames.value);
  }

  noteTitles(mediaKey: string, titles: FoundTitles): void {
    const known = this.#foundTitles.peek();
    const old = known.get(mediaKey) ?? {};
    // The first title stays, so that two players of the same media cannot keep replacing each other's.
    const merged = { declared: old.declared ?? titles.declared, inFile: old.inFile ?? titles.inFile };
    if (!isSameJson(merged, old)) this.#foundTitles.value = new Map(known).set(mediaKey, merged);
  }

  fetchAs(frameId: number): FrameFetch {
    return frameFetch(
      (url, options) => this.request(frameId, 'fetch', { url, options }),
      this.fetchWithRightsOf(rightsUrlOf(frameId, this.frames.value), frameId),
    );
  }

  /** The extension's own fetch, under the fetch rule for a page at `pageUrl`. */
  fetchWithRightsOf(pageUrl: string, frameId = TOP_FRAME): ExtensionFetch {
    const networkUrl = isWebUrl(pageUrl) ? pageUrl : webUrlAround(frameId, this.frames.value);
    return async (url, options = {}, deadline = fetchDeadline()) =>
      guardedFetch(url, options, { url: pageUrl, networkUrl, sharesCookies: await this.#sharesCookies }, deadline);
  }

  /**
   * Like `fetchAs`, for work that may outlast the frame. Once the frame has gone, requests use the extension's rights,
   * under the fetch rule for the frame's URL.
   */
  lastingFetchAs(frameId: number): FrameFetch {
    const link = this.#links.get(frameId);
    const asFrame: InFrameFetch = async (url, options) => {
      if (!link || link !== this.#links.get(frameId)) throw new Failure('unreachable');
      return link.request('fetch', { url, options }).catch((error) => {
        throw faultOf(error).code === 'gone' ? new Failure('unreachable') : error;
      });
    };
    return frameFetch(asFrame, this.fetchWithRightsOf(rightsUrlOf(frameId, this.frames.value), frameId));
  }

  request<Name extends RequestName>(
    frameId: number,
    name: Name,
    params: PortRequests[Name]['params'],
  ): Promise<PortRequests[Name]['result']> {
    return this.#links.get(frameId)?.request(name, params) ?? Promise.reject(new Failure('gone'));
  }

  async #sync(): Promise<void> {
    const syncId = ++this.#latestSyncId;
    const onLateFrame = (): void => {
      if (!this.lifetime.aborted) void this.#sync();
    };
    const [frames, everywhere] = await Promise.all([framesOf(this.tabId, onLateFrame), hasAccessEverywhere()]);
    const url = topUrl(frames);
    const exists = frames.length > 0 || (await browser.tabs.get(this.tabId).then(Boolean, swallow(false)));
    let access: Access;
    if (!exists) access = 'tabClosed';
    else if (isSiteOff(preferences.value, url)) access = 'switchedOff';
    else access = await accessTo(url);
    if (syncId !== this.#latestSyncId || this.lifetime.aborted) return;
    batch(() => {
      this.url.value = url;
      this.hasAccessEverywhere.value = everywhere;
      this.#pageAccess.value = access;
      this.#links.sync(access === 'open' ? frames : []);
    });
  }

  #onTabClosed(): void {
    this.#latestSyncId++;
    this.#pageAccess.value = 'tabClosed';
    this.#links.sync([]);
  }
}
