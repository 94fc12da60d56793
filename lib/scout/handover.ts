/** What the scout shares with the bridge. Both run in the extension's isolated world, out of the page's reach. */
import type { FrameFacts, PanelPort } from '@/lib/frames/messages';
import type { PlayerReport } from '@/lib/players/contract';

export interface BridgeHooks {
  connect(port: PanelPort): void;
  disconnect(port: PanelPort): void;
  receive(event: MessageEvent): void;
  /** Something may have changed that no mutation shows. */
  survey(): void;
  reports(): PlayerReport[];
  /** The user has switched the site off. */
  stop(): void;
}

export interface Handover {
  /** Aborts when the extension has been updated or removed. */
  signal: AbortSignal;
  ports: Set<PanelPort>;
  /** Players' messages that came before the bridge. */
  early: MessageEvent[];
  facts(): FrameFacts;
  /** False once the extension that started this scout is gone. */
  isAlive(): boolean;
  bridge?: BridgeHooks;
}

/** A symbol, because an element's id becomes a global of the isolated world too. */
export const HANDOVER: unique symbol = Symbol.for('sidecue.handover');

export const scope = globalThis as { [HANDOVER]?: Handover };
