import { faultOf } from '@/lib/core/util/failure';
import type { Player } from '@/lib/players/player';

/** Runs a driver's code. An error that it throws becomes this player's fault, so other players are unaffected. */
export function guarded<T>(player: Player, task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    player.update({ fault: faultOf(error) });
    return undefined;
  }
}
