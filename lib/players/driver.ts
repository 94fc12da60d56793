import type { Fields } from '@/lib/core/util/untrusted';
import type { Player } from './player';

/** Drives a player from inside its own document. */
export interface ElementDriver {
  selector: string;
  /** Called for each element that matches the selector, and again until it returns true for that element. */
  accepts?(element: Element): boolean;
  attach(player: Player): undefined | ElementHooks;
}

export interface ElementHooks {
  /** Called when the document has changed. */
  refresh?(): void;
}

/** An embed's frame, as seen from the document that hosts it. */
export interface Embed {
  player: Player;
  frame: HTMLIFrameElement;
  /** The frame's `src`, or about:blank. */
  url: URL;
  /** Sidecue started after the page had loaded, so the page may have an API client whose messages were missed. */
  isLate: boolean;
  /** Sends a message to this frame alone, and only while the frame is at the origin that was recognised. */
  post(message: unknown): void;
  /** Runs `task` for as long as a panel is open and the inside route has found no player in this frame. */
  whileOnlyRoute(task: (signal: AbortSignal) => void): void;
}

export interface EmbedHooks {
  /**
   * Receives a message from the frame, parsed if it was JSON text. Nothing in the message can be trusted. `at` is its
   * time of arrival, in epoch milliseconds.
   */
  receive(message: Fields, at: number): void;
  /** Called when the frame has loaded a document, which may have missed the messages sent before. */
  loaded?(): void;
}

/** Drives a player by messages, from the document that hosts its frame. */
export interface EmbedDriver {
  service: string;
  matchesUrl?(url: URL): boolean;
  /** Whether a message shows that its sender speaks this protocol. */
  matchesMessage?(message: Fields): boolean;
  /** Sidecue may only listen to the frame, and must not act on it. */
  observesOnly?: boolean;
  /** Is absent, or returns undefined, if the frame can be listed but not driven. */
  attach?(embed: Embed): EmbedHooks | undefined;
}
