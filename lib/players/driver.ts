import type { Fields } from '@/lib/core/util/untrusted';
import type { Player } from './player';

/** Drives a player from inside its own document. */
export interface ElementDriver {
  selector: string;
  /** Asked until it says yes, for each element that matches the selector. */
  accepts?(element: Element): boolean;
  attach(player: Player): undefined | ElementHooks;
}

export interface ElementHooks {
  /** The document has changed. */
  refresh?(): void;
}

/** An embed's frame, as seen from the document that hosts it. */
export interface Embed {
  player: Player;
  frame: HTMLIFrameElement;
  /** The frame's `src`, or about:blank. */
  url: URL;
  /** Sidecue came after the page, so the page may have a client that it has not heard. */
  isLate: boolean;
  /** Sends to this frame alone, and only while it shows the origin that was recognised. */
  post(message: unknown): void;
  /** For as long as a panel is open and the inside route has nothing to show for this frame. */
  whileOnlyRoute(task: (signal: AbortSignal) => void): void;
}

export interface EmbedHooks {
  /** A message from the frame, parsed if it was JSON text. Nothing in it can be trusted. `at` is when it came. */
  receive(message: Fields, at: number): void;
  /** The frame has loaded a document, which may have missed what was sent before. */
  loaded?(): void;
}

/** Drives a player by messages, from the document that hosts its frame. */
export interface EmbedDriver {
  service: string;
  matchesUrl?(url: URL): boolean;
  /** Whether a message shows that its sender speaks this protocol. */
  matchesMessage?(message: Fields): boolean;
  /** Nothing may be done to the frame. */
  observesOnly?: boolean;
  /** Absent, or with no result, where the frame can only be listed. */
  attach?(embed: Embed): EmbedHooks | undefined;
}
