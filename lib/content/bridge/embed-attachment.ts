import { keyOfSource } from '@/lib/core/urls/media-key';
import { every, Phase } from '@/lib/core/util/lifetime';
import { type Fields, urlOf } from '@/lib/core/util/untrusted';
import type { EmbedDriver, EmbedHooks } from '@/lib/players/driver';
import { fullScreenOf } from '@/lib/players/element/display';
import { keyOfPosition } from '@/lib/players/element/position-key';
import { nearbyHeading, ownTitle } from '@/lib/players/element/titles';
import type { Player } from '@/lib/players/player';
import { guarded } from './guarded';

/** A player that is playing, yet has sent no message for this long, has stalled. */
const STALL_TIMEOUT_MS = 3000;
const STALL_CHECK_INTERVAL_MS = 1000;

/** The frame's `srcdoc` or `src`. A new value means a new document. */
export function frameSourceOf(frame: HTMLIFrameElement): string {
  return frame.getAttribute('srcdoc') ?? frame.src;
}

export function frameUrlOf(frame: HTMLIFrameElement): URL {
  return (!frame.hasAttribute('srcdoc') && urlOf(frame.src)) || new URL('about:blank');
}

/** Connects one embed driver to one iframe. */
export class EmbedAttachment {
  readonly source: string;
  /** Holds while messages are the only route to the player, because none was found inside the frame. */
  readonly onlyRoute = new Phase();
  readonly #hooks: EmbedHooks | undefined;
  readonly #url: URL;
  #origin: string;
  #lastMessageAt = 0;
  #isStalled = false;

  constructor(
    readonly driver: EmbedDriver,
    readonly player: Player,
    frame: HTMLIFrameElement,
    isLate: boolean,
    /** The origin of the messages that identified the player. Undefined if the frame's URL identified it. */
    private readonly messageOrigin?: string,
  ) {
    const url = frameUrlOf(frame);
    this.#url = url;
    this.#origin = messageOrigin ?? url.origin;
    this.source = frameSourceOf(frame);
    player.describe({
      service: driver.service,
      status: 'waiting',
      nearbyTitle: ownTitle(frame) || nearbyHeading(frame),
      mediaKey: keyOfSource(url.href) ?? keyOfPosition(frame),
    });
    player.setEmbedUrls([url.href]);
    player.offer({ fullScreen: driver.observesOnly ? undefined : fullScreenOf(frame) });
    player.note('messages', driver.attach ? 'no answer' : 'no known protocol');
    this.#hooks = guarded(player, () =>
      driver.attach?.({
        player,
        frame,
        url,
        isLate,
        // A sandboxed frame has an opaque origin, which only `*` can target.
        post: (message) => frame.contentWindow?.postMessage(message, this.#origin === 'null' ? '*' : this.#origin),
        whileOnlyRoute: (task) => this.onlyRoute.during(task, player.signal),
      }),
    );
    this.onlyRoute.during(
      (signal) => every(STALL_CHECK_INTERVAL_MS, () => this.#checkForStall(), signal),
      player.signal,
    );
  }

  /**
   * Whether the player was identified only by messages from a document that has since been replaced. `bornAt` is when
   * the frame's current document started.
   */
  predates(bornAt = 0): boolean {
    return this.messageOrigin !== undefined && this.#lastMessageAt > 0 && this.#lastMessageAt < bornAt;
  }

  receive(message: Fields, origin: string, at: number): void {
    if (origin !== this.#origin && !this.#stillMatchesDriver(message, origin)) return;
    this.#origin = origin;
    this.#lastMessageAt = Date.now();
    if (this.#isStalled) this.player.update({ buffering: false });
    this.#isStalled = false;
    guarded(this.player, () => this.#hooks?.receive(message, at));
  }

  loaded(): void {
    guarded(this.player, () => this.#hooks?.loaded?.());
  }

  /** After a redirect the frame has another origin, and may or may not be the same kind of player. */
  #stillMatchesDriver(message: Fields, origin: string): boolean {
    const redirected = urlOf(origin + this.#url.pathname);
    return Boolean(this.driver.matchesMessage?.(message) || (redirected && this.driver.matchesUrl?.(redirected)));
  }

  #checkForStall(): void {
    if (!this.player.state.clock.playing || Date.now() - this.#lastMessageAt < STALL_TIMEOUT_MS) return;
    this.#isStalled = true;
    this.player.update({ buffering: true });
  }
}
