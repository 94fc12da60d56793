import { EMBED_DRIVERS } from '@/lib/content/drivers/drivers';
import { urlOf } from '@/lib/core/util/untrusted';
import { findAtPosition, positionOfFrame } from '@/lib/platform/dom/frame-position';
import type { EmbedDriver } from '@/lib/players/driver';
import { PLAYER_JS_PROBE } from '@/lib/players/player-js/driver';
import type { MessageOnlyFrame } from '@/lib/protocol/frames';
import type { PanelPort } from '@/lib/protocol/port-messages';
import { EmbedAttachment, frameSourceOf, frameUrlOf } from './embed-attachment';
import type { PlayerRegistry } from './player-registry';
import { readMessage, timeOf } from './read-message';

/** Maintains one player for each child frame that a driver recognises by its URL or its messages. */
export class EmbedPlayers {
  readonly #attached = new Map<HTMLIFrameElement, EmbedAttachment>();
  readonly #probed = new WeakSet<HTMLIFrameElement>();
  #frames: readonly HTMLIFrameElement[] = [];
  readonly #messageOnlyBySender = new Map<PanelPort | 'background', readonly MessageOnlyFrame[]>();

  constructor(
    private readonly registry: PlayerRegistry,
    /** Whether Sidecue started after the page, and so has missed its earlier messages. */
    private readonly isLate: boolean,
  ) {}

  sync(frames: readonly HTMLIFrameElement[]): void {
    this.#frames = frames;
    const present = new Set(frames);
    for (const frame of this.#attached.keys()) if (!present.has(frame)) this.#detach(frame);
    for (const frame of frames) this.#attachmentOf(frame);
    this.#matchMessageOnlyFrames();
  }

  /** `findFrames` is the fallback for a sender so new that no scan has found its frame. */
  receive(event: MessageEvent, findFrames: () => HTMLIFrameElement[]): void {
    const { source, origin } = event;
    const isSender = (frame: HTMLIFrameElement): boolean => source !== null && frame.contentWindow === source;
    const message = readMessage(event.data);
    const frame = message && (this.#frames.find(isSender) ?? findFrames().find(isSender));
    if (!message || !frame) return;
    let attachment = this.#attachmentOf(frame);
    if (!attachment) {
      const driver = EMBED_DRIVERS.find(({ matchesMessage }) => matchesMessage?.(message));
      attachment = driver && this.#attach(frame, driver, origin);
      if (attachment) this.#matchMessageOnlyFrames();
    }
    attachment?.receive(message, origin, timeOf(event));
  }

  /**
   * Records which frames have no inside route, according to a panel or the background, and sends the Player.js probe to
   * the frames that may be probed.
   */
  setMessageOnly(sender: PanelPort | 'background', messageOnly: readonly MessageOnlyFrame[] | undefined): void {
    this.#messageOnlyBySender.delete(sender);
    if (messageOnly) this.#messageOnlyBySender.set(sender, messageOnly);
    for (const [frame, { position, mayProbe }] of this.#matchMessageOnlyFrames()) {
      const origin = urlOf(position.url)?.origin;
      if (!mayProbe || !origin || this.#attached.has(frame) || this.#probed.has(frame)) continue;
      // One probe is enough, since a Player.js receiver that starts later announces itself.
      this.#probed.add(frame);
      frame.contentWindow?.postMessage(PLAYER_JS_PROBE, origin);
    }
  }

  /** Returns whether the element that has loaded is a player's frame. */
  onLoad({ target }: Event): boolean {
    if (!(target instanceof HTMLIFrameElement)) return false;
    this.#probed.delete(target);
    const attachment = this.#attachmentOf(target);
    attachment?.loaded();
    return attachment !== undefined;
  }

  /** The latest list from a panel, or else the background's. A panel's list wins, because a panel sees every change. */
  #messageOnlyFrames(): readonly MessageOnlyFrame[] {
    const fromPanel = [...this.#messageOnlyBySender].findLast(([sender]) => sender !== 'background')?.[1];
    return fromPanel ?? this.#messageOnlyBySender.get('background') ?? [];
  }

  /** Finds the iframe of each message-only frame. Also ends any player whose document has been replaced. */
  #matchMessageOnlyFrames(): Map<HTMLIFrameElement, MessageOnlyFrame> {
    const matched = new Map<HTMLIFrameElement, MessageOnlyFrame>();
    const positions = new Map(
      this.#messageOnlyFrames().length > 0 ? this.#frames.map((frame) => [frame, positionOfFrame(frame)]) : [],
    );
    for (const messageOnly of this.#messageOnlyFrames()) {
      const unmatched = [...positions].filter(([frame]) => !matched.has(frame));
      const found = findAtPosition(messageOnly.position, unmatched, ([, position]) => position);
      if (!found) continue;
      const [frame] = found;
      matched.set(frame, messageOnly);
      if (this.#attached.get(frame)?.predates(messageOnly.bornAt)) this.#detach(frame);
    }
    for (const [frame, attachment] of this.#attached) attachment.onlyRoute.set(matched.has(frame));
    return matched;
  }

  /** Returns the attachment for the frame's current source, creating it if a driver recognises the URL. */
  #attachmentOf(frame: HTMLIFrameElement): EmbedAttachment | undefined {
    const current = this.#attached.get(frame);
    if (current?.source === frameSourceOf(frame) && !current.player.signal.aborted) return current;
    this.#detach(frame);
    const url = frameUrlOf(frame);
    const driver = EMBED_DRIVERS.find(({ matchesUrl }) => matchesUrl?.(url));
    return driver && this.#attach(frame, driver);
  }

  #attach(frame: HTMLIFrameElement, driver: EmbedDriver, messageOrigin?: string): EmbedAttachment | undefined {
    const player = this.registry.create(frame, () => positionOfFrame(frame));
    if (!player) return undefined;
    const attachment = new EmbedAttachment(driver, player, frame, this.isLate, messageOrigin);
    this.#attached.set(frame, attachment);
    return attachment;
  }

  #detach(frame: HTMLIFrameElement): void {
    this.#attached.get(frame)?.player.end();
    this.#attached.delete(frame);
  }
}
