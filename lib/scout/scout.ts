import { browser } from 'wxt/browser';
import { type RollCall, type ToFrames, tellBackground } from '@/lib/background/messages';
import { DocumentWatcher } from '@/lib/dom/document-watcher';
import { type FrameFacts, type PanelPort, PORT_NAME, post } from '@/lib/frames/messages';
import { ownPlace, pathOf } from '@/lib/frames/place';
import { every, Phase } from '@/lib/lifetime';
import { hasVeronaMetadata } from '@/lib/verona/signs';
import { keepEarly } from './early-messages';
import { HANDOVER, type Handover, scope } from './handover';
import { answerRollCall } from './roll-call';
import { hasSignOfPlayer, isEmbedAddress, isPlayerMessage, isVeronaMessage } from './signs';

const SUCCESSOR_EVENT = 'sidecue:successor';
/** No event tells of a shadow root attached to an old element, so an open panel looks again this often. */
const SURVEY_INTERVAL = 2000;

/**
 * Runs in every frame. Until a panel connects it only listens: no timers, no observer of the DOM, and no word to
 * the background unless there is a sign of a player.
 */
export function startScout(): void {
  if (scope[HANDOVER]?.isAlive()) return;
  document.dispatchEvent(new Event(SUCCESSOR_EVENT));

  const lifetime = new AbortController();
  const { signal } = lifetime;
  const listening = { capture: true, passive: true, signal };
  const watched = new Phase();
  let verona: FrameFacts['verona'];
  let hasAsked = false;

  const self: Handover = {
    signal,
    ports: new Set(),
    early: [],
    isAlive: () => !signal.aborted && Boolean(browser.runtime?.id),
    facts() {
      if (hasVeronaMetadata()) verona = 'module';
      return { place: ownPlace(), path: pathOf(window), origin, settled: document.readyState !== 'loading', verona };
    },
  };
  scope[HANDOVER] = self;

  const tellFacts = (): void => {
    for (const port of self.ports) post(port, { type: 'facts', facts: self.facts() });
  };

  const summon = (): void => {
    if (self.bridge || hasAsked) return;
    hasAsked = true;
    void tellBackground('needBridge');
  };

  const look = (): void => {
    if (self.bridge) self.bridge.survey();
    else if (self.early.length > 0 || self.facts().verona || hasSignOfPlayer(self.ports.size > 0)) summon();
  };

  const onMessage = (event: MessageEvent): void => {
    if (!event.isTrusted || event.source === window) return;
    const isFromHost = event.source === parent;
    if (verona !== 'module' && isVeronaMessage(event.data) && (isFromHost || !verona)) {
      verona = isFromHost ? 'module' : 'host';
      tellFacts();
      self.bridge?.survey();
    }
    if (isFromHost) return;
    if (self.bridge) self.bridge.receive(event);
    else if (isPlayerMessage(event.data)) {
      keepEarly(self.early, event);
      summon();
    }
  };

  const release = (port: PanelPort): void => {
    if (!self.ports.delete(port)) return;
    self.bridge?.disconnect(port);
    watched.set(self.ports.size > 0);
  };

  const closePorts = (): void => {
    for (const port of self.ports) {
      release(port);
      if (self.isAlive()) port.disconnect();
    }
  };

  browser.runtime.onConnect.addListener((port) => {
    if (port.name !== PORT_NAME) return;
    self.ports.add(port);
    port.onDisconnect.addListener(() => release(port));
    port.onMessage.addListener(({ type }) => type === 'locate' && tellFacts());
    tellFacts();
    self.bridge?.connect(port);
    hasAsked = false;
    watched.set(true);
    look();
  });

  browser.runtime.onMessage.addListener((message: ToFrames | RollCall, _sender, reply) => {
    if (typeof message === 'object') return answerRollCall(message, reply);
    if (message === 'census') reply({ facts: self.facts(), players: self.bridge?.reports() ?? [] });
    if (message === 'siteOff') self.bridge?.stop();
    if (message === 'siteOn') {
      hasAsked = false;
      look();
    }
    return false;
  });

  watched.during((watching) => {
    new DocumentWatcher(() => self.bridge || look(), watching).survey();
    every(SURVEY_INTERVAL, look, watching);
  }, signal);

  const onProgress = (): void => {
    tellFacts();
    look();
  };
  const onFrameLoad = ({ target }: Event): void => {
    if (!(target instanceof HTMLIFrameElement)) return;
    if (isEmbedAddress(target.src)) summon();
    for (const port of self.ports) post(port, { type: 'framesChanged' });
  };
  addEventListener('message', onMessage, listening);
  addEventListener('DOMContentLoaded', onProgress, listening);
  addEventListener('pageshow', onProgress, listening);
  // A page in the back and forward cache is not told that its ports have closed.
  addEventListener('pagehide', closePorts, listening);
  document.addEventListener('load', onFrameLoad, listening);
  for (const type of ['loadstart', 'play']) addEventListener(type, summon, listening);

  // Media events do not leave a shadow root, but the download shows.
  const downloads = new PerformanceObserver((entries) => {
    const types = (entries.getEntries() as PerformanceResourceTiming[]).map(({ initiatorType }) => initiatorType);
    if (types.some((type) => /^(video|audio|track)$/.test(type))) look();
  });
  downloads.observe({ type: 'resource' });

  const retire = (): void => {
    // A page can fire this event too, so only a scout whose extension is gone obeys it.
    if (self.isAlive()) return;
    closePorts();
    downloads.disconnect();
    lifetime.abort();
  };
  document.addEventListener(SUCCESSOR_EVENT, retire, listening);

  if (document.readyState !== 'loading') look();
}
