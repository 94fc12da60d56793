import { DocumentWatcher } from '@/lib/dom/document-watcher';
import { AbsenceLog } from '@/lib/focus/absences';
import { watchFocus } from '@/lib/focus/watch-focus';
import { childOf, Phase } from '@/lib/lifetime';
import { ELEMENT_DRIVERS, VERONA_MODULE_DRIVERS } from '@/lib/players/drivers';
import { HANDOVER, scope } from '@/lib/scout/handover';
import { DefaultSpeed } from './default-speed';
import { ElementPlayers } from './element-players';
import { EmbedPlayers } from './embed-players';
import { watchPageTranscripts } from './page-transcripts';
import { Publisher } from './publisher';
import { answerRequest } from './requests';
import { Roster } from './roster';

/** Wires up a frame that holds or hosts a player, and takes over from its scout. */
export function startBridge(): void {
  const scout = scope[HANDOVER];
  if (!scout || scout.bridge) return;

  const lifetime = childOf(scout.signal);
  const { signal } = lifetime;
  const watched = new Phase();
  const roster = new Roster(signal, watched, (player) => {
    publisher.playerChanged(player);
    defaultSpeed.consider(player);
  });
  const publisher = new Publisher(roster, signal);
  const defaultSpeed = new DefaultSpeed(roster, signal);
  const elements = new ElementPlayers(roster);
  const embeds = new EmbedPlayers(roster, scout.bornAt === undefined);

  let isModule = false;
  const rescan = (): void => {
    isModule = scout.facts().verona === 'module';
    elements.sync(isModule ? VERONA_MODULE_DRIVERS : ELEMENT_DRIVERS, (selector) => watcher.queryAll(selector));
    embeds.sync(isModule ? [] : (watcher.queryAll('iframe') as HTMLIFrameElement[]));
    publisher.framesSeen(watcher.queryAll('iframe,frame'));
  };
  const watcher: DocumentWatcher = new DocumentWatcher(rescan, signal, (root) =>
    root.addEventListener('load', embeds.onLoad, { capture: true, signal }),
  );

  scout.bridge = {
    survey: () => watcher.survey(),
    reports: () => roster.list().map((player) => player.report()),
    receive(event) {
      if (!isModule) embeds.receive(event, () => watcher.queryAll('iframe') as HTMLIFrameElement[]);
    },
    connect(port) {
      port.onMessage.addListener((message) => {
        if (signal.aborted) return;
        if (message.type === 'request') void answerRequest(port, message, roster).then(() => publisher.flush());
        if (message.type === 'quietFrames') embeds.setQuiet(message.frames);
      });
      publisher.add(port);
      watched.set(true);
    },
    disconnect(port) {
      publisher.remove(port);
      watched.set(scout.ports.size > 0);
      if (scout.ports.size > 0) return;
      embeds.setQuiet([]);
      // A bridge that only the panel called for must cost nothing once the panel has gone.
      if (scout.tabHasPlayers.holds || roster.list().length > 0) return;
      this.stop();
      scout.lookAfresh();
    },
    stop() {
      scout.bridge = undefined;
      lifetime.abort();
    },
  };

  watcher.survey();
  for (const event of scout.early.splice(0)) scout.bridge.receive(event);
  for (const port of scout.ports) scout.bridge.connect(port);
  watchPageTranscripts(roster, watched, signal);
  if (window !== top) return;
  const log = new AbsenceLog();
  scout.tabHasPlayers.during(
    (watching) => watchFocus(log, (absences) => publisher.absencesChanged(absences), watching),
    signal,
  );
}
