import { onAbort } from '@/lib/core/util/lifetime';
import { post } from '@/lib/platform/messaging';
import { logManifest } from './manifest-log';
import type { Scout } from './scout';

/** Dispatched by a new scout, to stop any scout that an earlier version of the extension left behind. */
export const SUCCESSOR_EVENT = 'sidecue:successor';

const KEPT_DOWNLOADS = /^(fetch|xml|audio|video)/;
/** The browser's own list keeps a page's first 250 downloads, but a player's captions are among the latest. */
const MAX_DOWNLOADS = 250;

/**
 * Adds the listeners that are all that runs on a page with no player and no panel. They set no timer and do not observe
 * the page's content.
 */
export function listenToPage(scout: Scout, closePorts: () => void): void {
  const onDocumentReady = (): void => {
    scout.sendInfo();
    scout.checkForPlayers();
  };
  const requestBridge = (): void => scout.requestBridge();
  const windowListeners = {
    message: (event: Event): void => scout.receive(event as MessageEvent),
    DOMContentLoaded: onDocumentReady,
    pageshow: onDocumentReady,
    // A page in the back/forward cache is not notified that its ports have closed.
    pagehide: closePorts,
    loadstart: requestBridge,
    play: requestBridge,
    focus: (): void => scout.requestBridgeIfFocused(),
    // A page can fire this event too, so only a scout whose extension is gone obeys it.
    [SUCCESSOR_EVENT]: (): void => {
      if (!scout.isAlive()) scout.lifetime.abort();
    },
  };
  const onLoad = ({ target }: Event): void => {
    if (!(target instanceof HTMLIFrameElement)) return;
    for (const port of scout.ports) post(port, { type: 'framesChanged' });
  };
  const listen = (): void => {
    const options = { capture: true, passive: true, signal: scout.signal };
    for (const [type, listener] of Object.entries(windowListeners)) addEventListener(type, listener, options);
    document.addEventListener('load', onLoad, options);
  };
  listen();

  // `document.open()` erases every listener, the bridge's too. It shows as the root element being replaced.
  const rewriteObserver = new MutationObserver((records) => {
    if (!records.some(({ removedNodes }) => removedNodes.length > 0)) return;
    listen();
    scout.bridge?.stop();
    scout.sendInfo();
    scout.recheck();
  });
  rewriteObserver.observe(document, { childList: true });

  // Media events do not leave a shadow root, but the media's download can still be observed.
  const downloadObserver = new PerformanceObserver((list) => {
    const entries = list.getEntries() as PerformanceResourceTiming[];
    let mayHavePlayer = false;
    scout.bridge?.noteDownloads(entries);
    for (const entry of entries) {
      if (KEPT_DOWNLOADS.test(entry.initiatorType) && scout.downloads.push(entry) > MAX_DOWNLOADS)
        scout.downloads.shift();
      const isNewManifest = logManifest(scout.manifests, entry);
      if (isNewManifest || /^(video|audio|track)$/.test(entry.initiatorType)) mayHavePlayer = true;
    }
    if (mayHavePlayer) scout.checkForPlayers();
  });
  downloadObserver.observe({ type: 'resource', buffered: true });

  onAbort(scout.signal, () => {
    rewriteObserver.disconnect();
    downloadObserver.disconnect();
  });
}
