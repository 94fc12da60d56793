import { dequal } from 'dequal';
import type { FocusRecords } from '@/lib/core/focus-log/model';
import { coalesced } from '@/lib/core/util/lifetime';
import { post, sendToBackground } from '@/lib/platform/messaging';
import type { Player } from '@/lib/players/player';
import type { PlayerReport } from '@/lib/protocol/player';
import type { PanelPort, ToPanel } from '@/lib/protocol/port-messages';
import type { PlayerRegistry } from './player-registry';

/** However fast a player talks, the panel hears from a frame at most once in this many milliseconds. */
const FLUSH_INTERVAL = 15;

/** Tells the panels what has changed in a frame, and the background when its picture of the tab may be out of date. */
export class Publisher {
  readonly #ports = new Set<PanelPort>();
  readonly #dirty = new Set<Player>();
  /** Each player's last report, so that nothing is sent twice. */
  readonly #sent = new WeakMap<Player, PlayerReport>();
  readonly #cast = new WeakMap<Player, string>();
  readonly #flushSoon: () => void;
  /** Has the background count the tab's players again, and name those that get aids. */
  readonly askForReview: () => void;
  #order = '';
  #frames: readonly Element[] = [];
  #unstoredFocus: FocusRecords | undefined;

  constructor(
    private readonly registry: PlayerRegistry,
    signal: AbortSignal,
  ) {
    this.#flushSoon = coalesced(FLUSH_INTERVAL, () => this.flush(), signal);
    this.askForReview = coalesced(100, () => void sendToBackground('playersChanged'), signal);
    // The browser clears the badge when the tab navigates, and a frame that goes takes its players along.
    addEventListener('pageshow', this.askForReview, { signal });
    addEventListener('pagehide', () => this.#order && void sendToBackground('playersChanged'), { signal });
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
    // At once, since a key that changes and changes back before a flush has still ended the player's aids.
    const part = `${player.identity.status} ${player.identity.mediaKey}`;
    if (part !== this.#cast.get(player)) this.askForReview();
    this.#cast.set(player, part);
    this.#dirty.add(player);
    this.#flushSoon();
  }

  /** When a frame comes or goes, the others' places shift and its players may have gone with it. */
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

  /** Called directly after a command, since a hidden tab's timers may take a second. */
  flush(): void {
    const order = `${this.registry.list().map(({ id }) => id)}${this.registry.overflows ? '+' : ''}`;
    const changed = [...this.#dirty].filter((player) => !player.signal.aborted && this.#isNews(player));
    this.#dirty.clear();
    if (order !== this.#order) this.askForReview();
    if (order !== this.#order || changed.length > 0) this.#broadcast(this.#playersMessage(changed));
    this.#order = order;
  }

  #isNews(player: Player): boolean {
    const report = player.report();
    const isNews = !dequal(report, this.#sent.get(player));
    this.#sent.set(player, report);
    return isNews;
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
