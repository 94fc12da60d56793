import { computed, untracked } from '@preact/signals-core';
import { ClueCollector } from '@/lib/content/clues/frame-clues';
import { DrawnTracks } from '@/lib/content/drawn/drawn-tracks';
import { ELEMENT_DRIVERS } from '@/lib/content/drivers/drivers';
import { ScriptAudio } from '@/lib/content/drivers/script-audio';
import { FocusWatch } from '@/lib/content/focus-log/focus-watch';
import { LAYER_MARK } from '@/lib/content/overlay/layer';
import { HANDOVER, scope } from '@/lib/content/scout/handover';
import { effectUntil } from '@/lib/core/util/effects';
import { childOf, Phase } from '@/lib/core/util/lifetime';
import { followDebugSetting } from '@/lib/platform/debug-setting';
import { DocumentWatcher } from '@/lib/platform/dom/document-watcher';
import { focusedElement } from '@/lib/platform/dom/focus';
import { listenToBackground } from './background-messages';
import { ElementPlayers } from './element-players';
import { EmbedPlayers } from './embed-players';
import { FrameFeatures } from './frame-features';
import { watchPageTranscripts } from './page-transcripts';
import { PlayerRegistry } from './player-registry';
import { createRequestHandler } from './port-requests';
import { Publisher } from './publisher';
import { handleShortcuts } from './shortcuts';
import { VeronaFrame } from './verona-frame';

/** Wires up a frame that holds or hosts a player, and takes over from its scout. */
export function startBridge(): void {
  const scout = scope[HANDOVER];
  if (!scout || scout.bridge) return;

  followDebugSetting();
  const lifetime = childOf(scout.signal);
  const { signal } = lifetime;
  const panelOpen = new Phase();
  const registry = new PlayerRegistry(
    signal,
    panelOpen,
    (player) => {
      // Chrome lets a content script keep running when its extension is disabled, and does not notify it.
      if (!scout.isAlive() && !signal.aborted) scout.bridge?.stop();
      publisher.playerChanged(player);
      frameFeatures.playerChanged(player);
      drawn.playerChanged(player);
    },
    (media) => clues.noteMediaEnd(media),
  );
  const publisher = new Publisher(registry, signal);
  const frameFeatures: FrameFeatures = new FrameFeatures(registry, () => panelOpen.holds, signal);
  const drawn: DrawnTracks = new DrawnTracks(
    registry,
    panelOpen,
    (player) => frameFeatures.needsTracks(player),
    signal,
  );
  const scriptAudio = new ScriptAudio(
    scout,
    () => frameFeatures.assignment.peek()?.isInVeronaModule,
    () => rescan(),
    signal,
  );
  const clues: ClueCollector = new ClueCollector(
    scout,
    () => scriptAudio.sound(),
    (isOfSeries) => frameFeatures.renewTrackRequests(isOfSeries),
    signal,
  );
  const elements = new ElementPlayers(registry);
  const embeds = new EmbedPlayers(registry, scout.bornAt === undefined);
  const verona = new VeronaFrame(() => rescan(), signal);
  const focus =
    window === top
      ? new FocusWatch(frameFeatures, (records) => publisher.unstoredFocusChanged(records), signal)
      : undefined;

  let isVeronaModule = false;
  const rescan = (): void => {
    isVeronaModule = scout.info().verona === 'module';
    elements.sync(
      isVeronaModule ? verona.drivers() : ELEMENT_DRIVERS,
      (selector) => watcher.queryAll(selector),
      scriptAudio.elements(),
    );
    const awaitsReview = scriptAudio.searchOnSign(watcher.queryAll('video,audio') as HTMLMediaElement[]);
    if (awaitsReview) publisher.askForReview();
    const frames = watcher.queryAll('iframe,frame');
    embeds.sync(isVeronaModule ? [] : frames.filter((frame) => frame instanceof HTMLIFrameElement));
    publisher.framesSeen(frames);
    clues.noteFrames(frames);
  };
  const onLoad = (event: Event): void => {
    if (event.target instanceof HTMLIFrameElement) clues.noteFrameLoad(event.target);
    const isPlayerFrame = embeds.onLoad(event);
    if (isPlayerFrame) publisher.askForReview();
  };
  const watcher: DocumentWatcher = new DocumentWatcher(rescan, signal, (root) =>
    root.addEventListener('load', onLoad, { capture: true, signal }),
  );

  scout.bridge = {
    survey: () => watcher.survey(),
    noteDownloads(entries) {
      clues.noteDownloads(entries);
      scriptAudio.noteDownloads(entries);
    },
    reports() {
      const focused = focusedElement();
      return registry.list().map((player) => ({ ...player.report(), holdsFocus: player.element === focused }));
    },
    receive(event) {
      verona.receive(event);
      if (!isVeronaModule && event.source !== parent)
        embeds.receive(event, () => watcher.queryAll('iframe') as HTMLIFrameElement[]);
    },
    connect(port) {
      const handleRequest = createRequestHandler(port, { registry, frameFeatures, focus, downloads: clues.downloads });
      port.onMessage.addListener((message) => {
        if (signal.aborted) return;
        if (message.type === 'request') void handleRequest(message).then(() => publisher.flush());
        if (message.type === 'messageOnlyFrames') embeds.setMessageOnly(port, message.frames);
      });
      clues.send();
      publisher.add(port);
      panelOpen.set(true);
    },
    disconnect(port) {
      publisher.remove(port);
      panelOpen.set(scout.ports.size > 0);
      embeds.setMessageOnly(port, undefined);
      if (scout.ports.size > 0) return;
      // A bridge that was needed only for the panel must cost nothing once the panel has closed.
      if (scout.tabHasPlayers.holds || registry.list().length > 0 || focus?.isWatching) return;
      this.stop();
      scout.recheck();
    },
    stop() {
      scout.bridge = undefined;
      lifetime.abort();
    },
  };

  // Firefox ends an updated extension's scripts with no chance to clean up.
  for (const leftover of document.querySelectorAll(`[${LAYER_MARK}]`)) leftover.remove();
  listenToBackground({ registry, frameFeatures, embeds, focus }, signal);
  handleShortcuts(frameFeatures, () => scout.isAlive(), signal);
  if (scout.tabHasPlayers.holds) publisher.askForReview();
  scout.bridge.noteDownloads(scout.downloads);
  watcher.survey();
  const isAssigned = computed(() => frameFeatures.assignment.value !== undefined);
  effectUntil(signal, () => void (isAssigned.value && untracked(rescan)));
  for (const event of scout.takeEarlyMessages()) scout.bridge.receive(event);
  for (const port of scout.ports) scout.bridge.connect(port);
  watchPageTranscripts(registry, clues, panelOpen, signal);
}
