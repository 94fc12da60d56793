import type { Player } from '@/lib/players/player';
import { onPreferenceChange, readPreferences } from '@/lib/storage/preferences';
import type { Roster } from './roster';

function closest(speed: number, allowed: readonly number[] | null): number {
  return allowed?.toSorted((a, b) => Math.abs(a - speed) - Math.abs(b - speed))[0] ?? speed;
}

/** Gives each piece of media the user's default speed once, so that any later choice wins. */
export class DefaultSpeed {
  /** Undefined while there is nothing to apply: a default of 1 leaves a site's own remembered speed alone. */
  #speed: number | undefined;
  #appliedTo = new WeakMap<Player, string>();

  constructor(
    private readonly roster: Roster,
    signal: AbortSignal,
  ) {
    void readPreferences().then(({ defaultSpeed }) => defaultSpeed !== 1 && this.#use(defaultSpeed));
    onPreferenceChange(({ defaultSpeed }) => defaultSpeed && this.#use(defaultSpeed), signal);
  }

  consider(player: Player): void {
    const { mediaKey, standing } = player.identity;
    const { duration, ad, rates } = player.state;
    if (player.state.duration === null) this.#appliedTo.delete(player);
    if (this.#speed === undefined || this.#appliedTo.get(player) === mediaKey || player.signal.aborted) return;
    // Loading resets the speed, so it waits for the duration.
    if (standing !== 'main' || duration === null || ad || !player.can('setRate')) return;
    this.#appliedTo.set(player, mediaKey);
    player.run('setRate', closest(this.#speed, rates)).catch(() => undefined);
  }

  #use(speed: number): void {
    this.#speed = speed;
    this.#appliedTo = new WeakMap();
    for (const player of this.roster.list()) this.consider(player);
    if (speed === 1) this.#speed = undefined;
  }
}
