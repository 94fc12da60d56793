import { dequal } from 'dequal';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import { coalesced } from '@/lib/core/util/lifetime';
import { post, sendToBackground } from '@/lib/platform/messaging';
import type { Player } from '@/lib/players/player';
import type { Identity, PlayerReport } from '@/lib/protocol/player';
import type { PanelPort, ToPanel } from '@/lib/protocol/port-messages';
import type { PlayerRegistry } from './player-registry';

/** However often its players change, a frame reports to the panel at most once in this interval. */
const FLUSH_INTERVAL_MS = 15;
const REVIEW_DELAY_MS = 100;

/** Reports a frame's changes to the panels, and notifies the background when its view of the tab may be out of date. */
export class Publisher {
  readonly #ports = new Set<PanelPort>();
  readonly #dirty = new Set<Player>();
  /** Each player's last report, so that nothing is sent twice. */
  readonly #sentReports = new WeakMap<Player, PlayerReport>();
  readonly #lastIdentities = new WeakMap<Player, Pick<Identity, 'status' | 'mediaKey'>>();
  readonly #flushSoon: () => void;
  /** Asks the background to count the tab's players again, and to choose which of them get features. */
  readonly askForReview: () => void;
  #sentList: { ids: string[]; overflows: boolean } = { ids: [], overflows: false };
  #frames: readonly Element[] = [];
  #unstoredFocus: FocusRecords | undefined;

  constructor(
    private readonly registry: PlayerRegistry,
    signal: AbortSignal,
  ) {
    this.#flushSoon = coalesced(FLUSH_INTERVAL_MS, () => this.flush(), signal);
    this.askForReview = coalesced(REVIEW_DELAY_MS, () => void sendToBackground('playersChanged'), signal);
    // The browser clears the badge when the tab navigates, and a frame that unloads takes its players with it.
    addEventListener('pageshow', this.askForReview, { signal });
    const onPageHide = (): void => {
      if (this.#sentList.ids.length > 0) void sendToBackground('playersChanged');
    };
    addEventListener('pagehide', onPageHide, { signal });
  }

  add(port: PanelPort): void {
    this.#ports.add(port);
    post(port, this.#playersMessage(this.registry.list()));
    if (this.#unstoredFocus) post(port, { type: 'unstoredFocus', records: this.#unstoredFocus });
  }

  remove(port: PanelPort): void {
    this.#ports.delete(port);
  }

  playerChanged(player: Player): void {
    // This cannot wait for the flush: a media key that changes and changes back has still ended the player's features.
    const { status, mediaKey } = player.identity;
    const last = this.#lastIdentities.get(player);
    if (status !== last?.status || mediaKey !== last.mediaKey) this.askForReview();
    this.#lastIdentities.set(player, { status, mediaKey });
    this.#dirty.add(player);
    this.#flushSoon();
  }

  /** When a child frame is added or removed, the other frames' positions shift, and its own players may have gone. */
  framesSeen(frames: readonly Element[]): void {
    const before = this.#frames;
    this.#frames = frames;
    if (frames.length === before.length && frames.every((frame, index) => frame === before[index])) return;
    for (const player of this.registry.list()) this.playerChanged(player);
    this.#broadcast({ type: 'framesChanged' });
    if (before.some((frame) => !frame.isConnected)) this.askForReview();
  }

  unstoredFocusChanged(records: FocusRecords): void {
    this.#unstoredFocus = records;
    this.#broadcast({ type: 'unstoredFocus', records });
  }

  /** Also called directly after a command, since a hidden tab's timers may be delayed by a second. */
  flush(): void {
    const list = { ids: this.registry.list().map(({ id }) => id), overflows: this.registry.overflows };
    const changed = this.#takeChangedPlayers();
    const hasListChanged = !dequal(list, this.#sentList);
    if (hasListChanged) this.askForReview();
    if (hasListChanged || changed.length > 0) this.#broadcast(this.#playersMessage(changed));
    this.#sentList = list;
  }

  /** Returns the players whose reports differ from those last sent, and records their reports as sent. */
  #takeChangedPlayers(): Player[] {
    const changed: Player[] = [];
    for (const player of this.#dirty) {
      if (player.signal.aborted) continue;
      const report = player.report();
      if (!dequal(report, this.#sentReports.get(player))) changed.push(player);
      this.#sentReports.set(player, report);
    }
    this.#dirty.clear();
    return changed;
  }

  #playersMessage(changed: readonly Player[]): ToPanel {
    return {
      type: 'players',
      changed: changed.map((player) => player.report()),
      order: this.registry.list().map(({ id }) => id),
      overflows: this.registry.overflows,
    };
  }

  #broadcast(message: ToPanel): void {
    for (const port of this.#ports) post(port, message);
  }
}
