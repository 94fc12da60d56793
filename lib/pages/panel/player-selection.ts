import type { PlayerView } from '@/lib/session/tab/player-view';

function isPlaying({ state, status }: PlayerView): boolean {
  return !state.paused && status !== 'minor';
}

/** Decides which player the panel shows. It prefers the one that plays, but never leaves one that is playing. */
export class PlayerSelection {
  #held: PlayerView | undefined;
  /** Routes stay in here while they are out of sight, so that coming back to a tab is not taken for a start. */
  readonly #playing = new Set<string>();

  /** The user has picked or used this player. */
  hold(player: PlayerView): void {
    this.#held = player;
  }

  choose(players: readonly PlayerView[]): PlayerView | undefined {
    const held = this.#find(players);
    const playing = players.filter(isPlaying);
    // Browsers let muted media start by itself, so its start says nothing of what the user wants.
    const started = playing.find(
      ({ routes, state }) => !(held && state.muted) && !routes.some(({ id }) => this.#playing.has(id)),
    );
    for (const player of players) {
      for (const { id } of player.routes) this.#playing[isPlaying(player) ? 'add' : 'delete'](id);
    }
    const chosen = started && !(held && isPlaying(held)) ? started : held;
    this.#held = chosen ?? this.#held;
    return chosen ?? playing[0] ?? players[0];
  }

  /** Routes come and go, and a reloaded frame has new ones, so the media counts too. */
  #find(players: readonly PlayerView[]): PlayerView | undefined {
    const ids = new Set(this.#held?.routes.map(({ id }) => id));
    const held = this.#held;
    return (
      players.find(({ routes }) => routes.some(({ id }) => ids.has(id))) ??
      players.find(({ mediaKey }) => mediaKey === held?.mediaKey)
    );
  }
}
