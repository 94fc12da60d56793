import { faultOf } from '@/lib/core/util/failure';
import type { Player } from '@/lib/players/player';

/** Runs a driver's code. What it throws becomes that player's fault, and the other players go on. */
export function guarded<T>(player: Player, task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    player.update({ fault: faultOf(error) });
    return undefined;
  }
}
