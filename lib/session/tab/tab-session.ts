import { batch, computed, effect, type ReadonlySignal, signal } from '@preact/signals-core';
import browser from 'webextension-polyfill';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { coalesced, onAbort, subscribe } from '@/lib/core/util/lifetime';
import { LIMITS } from '@/lib/core/util/limits';
import { swallow } from '@/lib/core/util/log';
import { dig } from '@/lib/core/util/untrusted';
import { fetchDeadline } from '@/lib/platform/network/fetch-bytes';
import type { PortRequests, RequestName } from '@/lib/protocol/port-messages';
import { type ExtensionFetch, type FrameFetch, frameFetch } from '@/lib/session/fetching/frame-fetch';
import { guardedFetch } from '@/lib/session/fetching/guarded-fetch';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { listPlayers } from '@/lib/session/frames/listing';
import { framesOf, TOP_FRAME, topUrl } from '@/lib/session/frames/tab-frames';
import { preferences, readingLanguages } from '@/lib/storage/preferences/live';
import { isSiteOff } from '@/lib/storage/preferences/per-site';
import { type Access, accessTo, hasAccessEverywhere } from './access';
import { FrameLinks } from './frame-links';
import { viewOf } from './player-view';

const USUAL_COOKIES = 'firefox-default';

/** What a panel, or the background in its place, knows of one tab. */
export class TabSession {
  readonly url = signal('');
  readonly hasAccessEverywhere = signal(true);
  /** In doubt it is, so that nothing is stored. */
  readonly isPrivate: Promise<boolean>;
  readonly #sharesCookies: Promise<boolean>;
  readonly #permitted = signal<Access>('checking');
  readonly #links: FrameLinks;
  #lastSync = 0;

  readonly access = computed((): Access => {
    if (this.#permitted.value !== 'open') return this.#permitted.value;
    if (this.#links.isClosed(TOP_FRAME)) return 'forbidden';
    return this.#links.get(TOP_FRAME)?.info.value ? 'open' : 'checking';
  });

  readonly #listed = computed(() => listPlayers(this.#links.reports.value));
  readonly players = computed(() =>
    this.#listed.value.slice(0, LIMITS.players).map((routes) => viewOf(routes, readingLanguages.value)),
  );
  /** The focus log of a private window. */
  readonly unstoredFocus = computed(() => this.#links.get(TOP_FRAME)?.unstoredFocus.value);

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
      (found) => found?.incognito === false && (found.cookieStoreId ?? USUAL_COOKIES) === USUAL_COOKIES,
    );
    const syncSoon = coalesced(30, () => void this.#sync(), lifetime);
    this.#links = new FrameLinks(tabId, syncSoon, isPanel);
    onAbort(lifetime, () => this.#links.close());

    const onNavigation = (details: { tabId: number; frameId: number }): void => {
      if (details.tabId !== tabId) return;
      this.#links.tryAgain(details.frameId);
      syncSoon();
    };
    const { onCommitted, onDOMContentLoaded, onCompleted, onErrorOccurred } = browser.webNavigation;
    for (const event of [onCommitted, onDOMContentLoaded, onCompleted, onErrorOccurred]) {
      subscribe(event as typeof onCompleted, onNavigation, lifetime);
    }
    const onNewUrl = (details: { tabId: number; frameId: number }): void =>
      void (details.tabId === tabId && details.frameId === TOP_FRAME && syncSoon());
    subscribe(browser.webNavigation.onHistoryStateUpdated, onNewUrl, lifetime);
    subscribe(browser.webNavigation.onReferenceFragmentUpdated, onNewUrl, lifetime);
    const onAccessChange = (): void => {
      this.#links.tryAgain();
      syncSoon();
    };
    subscribe(browser.permissions.onAdded, onAccessChange, lifetime);
    subscribe(browser.permissions.onRemoved, onAccessChange, lifetime);
    subscribe(browser.tabs.onRemoved, (id) => id === tabId && this.#end(), lifetime);
    // A frame with no navigation of its own, such as about:blank, shows itself by talking to the background.
    subscribe(
      browser.runtime.onMessage,
      (message: unknown, { tab }: browser.Runtime.MessageSender) => {
        if (dig(message, 'type') === 'playersChanged' && tab?.id === tabId) syncSoon();
      },
      lifetime,
    );

    const sitesOff = computed(() => preferences.value.sitesOff);
    onAbort(
      lifetime,
      effect(() => void (sitesOff.value && this.#sync())),
    );
  }

  get frames(): ReadonlySignal<FrameReport[]> {
    return this.#links.reports;
  }

  frame(frameId: number | undefined): FrameReport | undefined {
    return this.frames.value.find((report) => report.frameId === frameId);
  }

  fetchAs(frameId: number): FrameFetch {
    return frameFetch(
      (url, options) => this.request(frameId, 'fetch', { url, options }),
      this.fetchWithRightsOf(this.#urlOf(frameId)),
    );
  }

  /** The extension's own fetch, under the fetch rule for a page at that address. */
  fetchWithRightsOf(pageUrl: string): ExtensionFetch {
    return async (url, options = {}, deadline = fetchDeadline()) =>
      guardedFetch(url, options, { url: pageUrl, sharesCookies: await this.#sharesCookies }, deadline);
  }

  /** For long work. Once the frame has gone, it goes on with the extension's rights, under the frame's rule. */
  lastingFetchAs(frameId: number): FrameFetch {
    const link = this.#links.get(frameId);
    const asFrame: Parameters<typeof frameFetch>[0] = async (url, options) => {
      if (!link || link !== this.#links.get(frameId)) throw new Failure('unreachable');
      return link.request('fetch', { url, options }).catch((error) => {
        throw faultOf(error).code === 'gone' ? new Failure('unreachable') : error;
      });
    };
    return frameFetch(asFrame, this.fetchWithRightsOf(this.#urlOf(frameId)));
  }

  request<Name extends RequestName>(
    frameId: number,
    name: Name,
    params: PortRequests[Name]['params'],
  ): Promise<PortRequests[Name]['result']> {
    return this.#links.get(frameId)?.request(name, params) ?? Promise.reject(new Failure('gone'));
  }

  /** The address whose rights a frame has: its own, or for srcdoc and the like its host's. */
  #urlOf(frameId: number): string {
    const frame = this.frame(frameId);
    if (!frame) return '';
    const url = frame.info.position.url.replace(/^blob:/, '');
    return url.startsWith('about:') && frame.info.origin !== 'null' ? this.#urlOf(frame.parentId) : url;
  }

  async #sync(): Promise<void> {
    const turn = ++this.#lastSync;
    const [frames, everywhere] = await Promise.all([
      framesOf(this.tabId, () => this.lifetime.aborted || void this.#sync()),
      hasAccessEverywhere(),
    ]);
    const url = topUrl(frames);
    const exists = frames.length > 0 || (await browser.tabs.get(this.tabId).then(Boolean, () => false));
    const access = !exists ? 'tabClosed' : isSiteOff(preferences.value, url) ? 'switchedOff' : await accessTo(url);
    if (turn !== this.#lastSync || this.lifetime.aborted) return;
    batch(() => {
      this.url.value = url;
      this.hasAccessEverywhere.value = everywhere;
      this.#permitted.value = access;
      this.#links.sync(access === 'open' ? frames : []);
    });
  }

  #end(): void {
    this.#lastSync++;
    this.#permitted.value = 'tabClosed';
    this.#links.sync([]);
  }
}
