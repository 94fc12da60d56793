import type { PlayerView } from '@/lib/session/tab/player-view';

function isPlaying({ state, status }: PlayerView): boolean {
  return !state.paused && status !== 'minor';
}

/** Decides which player the panel shows. It follows a player that starts, unless the shown player is playing. */
export class PlayerSelection {
  #held: PlayerView | undefined;
  /** The ids of playing routes. They stay while another tab is shown, so that coming back is not taken for a start. */
  readonly #playing = new Set<string>();

  /** Records that the user has picked or used this player. */
  hold(player: PlayerView): void {
    this.#held = player;
  }

  choose(players: readonly PlayerView[]): PlayerView | undefined {
    const held = this.#findHeld(players);
    const playing = players.filter(isPlaying);
    // Browsers let muted media start by itself, so its start says nothing of what the user wants.
    const started = playing.find(
      ({ routes, state }) => !(held && state.muted) && !routes.some(({ id }) => this.#playing.has(id)),
    );
    for (const player of players) {
      for (const { id } of player.routes) {
        if (isPlaying(player)) this.#playing.add(id);
        else this.#playing.delete(id);
      }
    }
    const chosen = started && !(held && isPlaying(held)) ? started : held;
    this.#held = chosen ?? this.#held;
    return chosen ?? playing[0] ?? players[0];
  }

  /** Routes come and go, and a reloaded frame has new ones, so the media key is the fallback. */
  #findHeld(players: readonly PlayerView[]): PlayerView | undefined {
    const held = this.#held;
    const ids = new Set(held?.routes.map(({ id }) => id));
    return (
      players.find(({ routes }) => routes.some(({ id }) => ids.has(id))) ??
      players.find(({ mediaKey }) => mediaKey === held?.mediaKey)
    );
  }
}
