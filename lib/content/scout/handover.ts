/** What the scout shares with the bridge. Both run in the extension's isolated world, out of the page's reach. */

import type { Phase } from '@/lib/core/util/lifetime';
import type { FrameInfo } from '@/lib/protocol/frames';
import type { PlayerReport } from '@/lib/protocol/player';
import type { PanelPort } from '@/lib/protocol/port-messages';

export interface BridgeHooks {
  connect(port: PanelPort): void;
  disconnect(port: PanelPort): void;
  receive(event: MessageEvent): void;
  /** Something may have changed that no mutation shows. */
  survey(): void;
  reports(): PlayerReport[];
  stop(): void;
}

export interface Handover {
  /** Aborts when the extension has been updated or removed. */
  signal: AbortSignal;
  ports: Set<PanelPort>;
  /** Players' messages that came before the bridge. */
  takeEarlyMessages(): MessageEvent[];
  /** The stream manifests that the frame has loaded, the latest last. */
  manifests: string[];
  tabHasPlayers: Phase;
  /** When the document began, if the scout was there from its start and has heard all its traffic. */
  bornAt: number | undefined;
  info(): FrameInfo;
  /** False once the extension that started this scout is gone. */
  isAlive(): boolean;
  /** After the bridge has stopped, the next sign of a player calls for a new one. */
  lookAfresh(): void;
  bridge: BridgeHooks | undefined;
}

/** A symbol, because an element's id becomes a global of the isolated world too. */
export const HANDOVER: unique symbol = Symbol.for('sidecue.handover');

export const scope = globalThis as { [HANDOVER]?: Handover };
