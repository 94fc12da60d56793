import type { AidReport, Programme } from '@/lib/protocol/features';
import type { CommandName, CommandValues, PlayerState } from '@/lib/protocol/player';
import type { PreferenceKey, Preferences } from '@/lib/storage/preferences/declarations';

/** What an action needs of a player. The panel and the bridge each provide it, so that a key does the same in both. */
export interface Remote {
  state(): PlayerState;
  resumeAt(): number | undefined;
  programme(): Promise<Programme>;
  settings(): Preferences;
  prefer<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): void;
  run<Name extends CommandName>(name: Name, value: CommandValues[Name]): Promise<void>;
}

/** To the user, a player that waits for a description is playing, and one that is lowered for it has their volume. */
export function stateAsSeen(
  state: PlayerState,
  aids: Pick<AidReport, 'isHolding' | 'volume'> | undefined,
): PlayerState {
  if (!aids?.isHolding && aids?.volume === undefined) return state;
  return { ...state, paused: state.paused && !aids.isHolding, volume: aids.volume ?? state.volume };
}
