/** What the scout shares with the bridge. Both run in the extension's isolated world, out of the page's reach. */

import type { Phase } from '@/lib/core/util/lifetime';
import type { FrameInfo } from '@/lib/protocol/frames';
import type { PlayerReport } from '@/lib/protocol/player';
import type { PanelPort } from '@/lib/protocol/port-messages';

export interface BridgeHooks {
  connect(port: PanelPort): void;
  disconnect(port: PanelPort): void;
  receive(event: MessageEvent): void;
  noteDownloads(entries: PerformanceResourceTiming[]): void;
  /** Rescans the frame, for changes that no DOM mutation shows. */
  survey(): void;
  reports(): PlayerReport[];
  stop(): void;
}

export interface Handover {
  /** Aborts when the extension has been updated or removed. */
  signal: AbortSignal;
  ports: Set<PanelPort>;
  /** Returns the players' messages that arrived before the bridge started, and forgets them. */
  takeEarlyMessages(): MessageEvent[];
  /** The URLs of the stream manifests that the frame has loaded, the latest last. */
  manifests: string[];
  /** The frame's latest downloads by script and by media elements. */
  downloads: PerformanceResourceTiming[];
  /** A panel has heard sound from the tab that no player accounts for. */
  hasUnexplainedSound: boolean;
  tabHasPlayers: Phase;
  /**
   * When the document started, in epoch milliseconds. Undefined if the scout started later, and so may have missed
   * messages.
   */
  bornAt: number | undefined;
  info(): FrameInfo;
  /** False once the extension that started this scout is gone. */
  isAlive(): boolean;
  /** Checks for players again, and may request a new bridge even though one was requested before. */
  recheck(): void;
  bridge: BridgeHooks | undefined;
}

/** A symbol, because an element's id becomes a global of the isolated world too. */
export const HANDOVER: unique symbol = Symbol.for('sidecue.handover');

export const scope = globalThis as { [HANDOVER]?: Handover };
