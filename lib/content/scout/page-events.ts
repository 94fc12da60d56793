import { onAbort } from '@/lib/core/util/lifetime';
import { post } from '@/lib/platform/messaging';
import { logManifest } from './manifest-log';
import type { Scout } from './scout';

export const SUCCESSOR_EVENT = 'sidecue:successor';

/** All that runs on a page with no player and no panel. It sets no timer and does not observe the page's content. */
export function listenToPage(scout: Scout, closePorts: () => void): void {
  const onProgress = (): void => {
    scout.sendInfo();
    scout.look();
  };
  const summon = (): void => scout.summon();
  const windowListeners = {
    message: (event: Event): void => scout.receive(event as MessageEvent),
    DOMContentLoaded: onProgress,
    pageshow: onProgress,
    // A page in the back and forward cache is not told that its ports have closed.
    pagehide: closePorts,
    loadstart: summon,
    play: summon,
    focus: (): void => scout.offerKeys(),
    // A page can fire this event too, so only a scout whose extension is gone obeys it.
    [SUCCESSOR_EVENT]: (): unknown => scout.isAlive() || scout.lifetime.abort(),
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
  const rewrites = new MutationObserver((records) => {
    if (!records.some(({ removedNodes }) => removedNodes.length > 0)) return;
    listen();
    scout.bridge?.stop();
    scout.sendInfo();
    scout.lookAfresh();
  });
  rewrites.observe(document, { childList: true });

  // Media events do not leave a shadow root, but the download shows.
  const downloads = new PerformanceObserver((list) => {
    const entries = list.getEntries() as PerformanceResourceTiming[];
    const hasNewManifest = entries.filter((entry) => logManifest(scout.manifests, entry)).length > 0;
    if (hasNewManifest || entries.some(({ initiatorType }) => /^(video|audio|track)$/.test(initiatorType)))
      scout.look();
  });
  downloads.observe({ type: 'resource', buffered: true });

  onAbort(scout.signal, () => {
    rewrites.disconnect();
    downloads.disconnect();
  });
}
