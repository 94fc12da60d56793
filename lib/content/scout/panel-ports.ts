import { browser } from 'wxt/browser';
import { every, Phase } from '@/lib/core/util/lifetime';
import { DocumentWatcher } from '@/lib/platform/dom/document-watcher';
import { type PanelPort, PORT_NAME } from '@/lib/protocol/port-messages';
import type { Scout } from './scout';

/** No event tells of a shadow root attached to an old element, so an open panel looks again this often. */
const SURVEY_INTERVAL = 2000;

/** Accepts panels' ports, and watches the document for as long as one is open. Returns a way to close them all. */
export function acceptPanels(scout: Scout): () => void {
  const watched = new Phase();
  watched.during((signal) => {
    new DocumentWatcher(() => scout.bridge ?? scout.look(), signal).survey();
    every(SURVEY_INTERVAL, () => scout.look(), signal);
  }, scout.signal);

  const release = (port: PanelPort): void => {
    if (!scout.ports.delete(port)) return;
    watched.set(scout.ports.size > 0);
    scout.bridge?.disconnect(port);
  };

  browser.runtime.onConnect.addListener((port) => {
    if (port.name !== PORT_NAME) return;
    scout.ports.add(port);
    port.onDisconnect.addListener(() => release(port));
    port.onMessage.addListener(({ type }) => type === 'locate' && scout.sendInfo());
    scout.sendInfo();
    scout.bridge?.connect(port);
    scout.lookAfresh();
    watched.set(true);
  });

  return () => {
    for (const port of scout.ports) {
      release(port);
      if (scout.isAlive()) port.disconnect();
    }
  };
}
