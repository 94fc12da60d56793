import type { PlayerView } from './player-view';

function isPlaying({ state, standing }: PlayerView): boolean {
  return !state.paused && standing !== 'minor';
}

/** Decides which player the panel shows. It prefers the one that plays, but never leaves one that is playing. */
export class Selection {
  #held: PlayerView | undefined;
  #playing = new Set<string>();

  /** The user has picked or used this player. */
  hold(player: PlayerView): void {
    this.#held = player;
  }

  choose(players: readonly PlayerView[]): PlayerView | undefined {
    const playing = players.filter(isPlaying);
    const started = playing.find(({ routes }) => !routes.some(({ id }) => this.#playing.has(id)));
    this.#playing = new Set(playing.flatMap(({ routes }) => routes.map(({ id }) => id)));
    const held = this.#find(players);
    const chosen = started && !(held && isPlaying(held)) ? started : (held ?? playing[0]);
    this.#held = chosen ?? this.#held;
    return chosen ?? players[0];
  }

  /** Routes come and go, and a reloaded frame has new ones, so the media counts too. */
  #find(players: readonly PlayerView[]): PlayerView | undefined {
    const ids = new Set(this.#held?.routes.map(({ id }) => id));
    return (
      players.find(({ routes }) => routes.some(({ id }) => ids.has(id))) ??
      players.find(({ mediaKey }) => mediaKey === this.#held?.mediaKey)
    );
  }
}
