import type { Phase } from '@/lib/core/util/lifetime';
import { LIMITS } from '@/lib/core/util/limits';
import { Player, type PlayerHost } from '@/lib/players/player';
import type { FramePosition } from '@/lib/protocol/frames';

function inDocumentOrder(a: Player, b: Player): number {
  const position = a.element.compareDocumentPosition(b.element);
  if (position & Node.DOCUMENT_POSITION_DISCONNECTED) return 0;
  return position & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1;
}

/** The players of one frame. */
export class PlayerRegistry {
  readonly #players = new Map<string, Player>();
  readonly #host: PlayerHost;
  #ordered: Player[] | undefined;
  #hasRefused = false;

  constructor(
    signal: AbortSignal,
    panelOpen: Phase,
    onChange: PlayerHost['onChange'],
    onMediaEnd?: PlayerHost['onMediaEnd'],
  ) {
    this.#host = {
      signal,
      watched: panelOpen,
      onMediaEnd,
      onChange: (player) => {
        if (player.signal.aborted && this.#players.delete(player.id)) this.#ordered = undefined;
        onChange(player);
      },
    };
  }

  /** Whether the frame has more players than the limit allows. */
  get overflows(): boolean {
    return this.#hasRefused && this.#players.size >= LIMITS.players;
  }

  /** Returns undefined once the limit on players is reached. */
  create(element: Element, locateEmbed?: () => FramePosition): Player | undefined {
    this.#hasRefused = this.#players.size >= LIMITS.players;
    if (this.#hasRefused) return undefined;
    const player = new Player(element, this.#host, locateEmbed);
    this.#players.set(player.id, player);
    this.#ordered = undefined;
    return player;
  }

  get(id: string): Player | undefined {
    return this.#players.get(id);
  }

  list(): readonly Player[] {
    this.#ordered ??= [...this.#players.values()].sort(inDocumentOrder);
    return this.#ordered;
  }
}
