import { browser } from 'wxt/browser';
import { every, Phase } from '@/lib/core/util/lifetime';
import { DocumentWatcher } from '@/lib/platform/dom/document-watcher';
import { type PanelPort, PORT_NAME } from '@/lib/protocol/port-messages';
import type { Scout } from './scout';

/** No event fires when a shadow root is attached to an existing element, so the scout polls while a panel is open. */
const SURVEY_INTERVAL_MS = 2000;

/** Accepts panels' ports, and watches the document while any is open. Returns a function that closes them all. */
export function acceptPanels(scout: Scout): () => void {
  const panelOpen = new Phase();
  panelOpen.during((signal) => {
    const onChange = (): void => {
      // A bridge has its own watcher.
      if (!scout.bridge) scout.checkForPlayers();
    };
    new DocumentWatcher(onChange, signal).survey();
    every(SURVEY_INTERVAL_MS, () => scout.checkForPlayers(), signal);
  }, scout.signal);

  const release = (port: PanelPort): void => {
    if (!scout.ports.delete(port)) return;
    panelOpen.set(scout.ports.size > 0);
    scout.hasUnexplainedSound = false;
    scout.bridge?.disconnect(port);
  };

  browser.runtime.onConnect.addListener((port) => {
    if (port.name !== PORT_NAME) return;
    scout.ports.add(port);
    port.onDisconnect.addListener(() => release(port));
    port.onMessage.addListener(({ type }) => {
      if (type === 'locate') scout.sendInfo();
      if (type !== 'unexplainedSound') return;
      scout.hasUnexplainedSound = true;
      scout.checkForPlayers();
    });
    scout.sendInfo();
    scout.bridge?.connect(port);
    scout.recheck();
    panelOpen.set(true);
  });

  return () => {
    for (const port of scout.ports) {
      release(port);
      if (scout.isAlive()) port.disconnect();
    }
  };
}
