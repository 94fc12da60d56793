import type { FeaturesReport, TrackSet } from '@/lib/protocol/features';
import type { CommandName, CommandValues, PlayerState } from '@/lib/protocol/player';
import type { PreferenceKey, Preferences } from '@/lib/storage/preferences/declarations';

/** What an action needs of a player. The panel and the bridge each provide it, so that a key does the same in both. */
export interface ActionTarget {
  state(): PlayerState;
  /** The saved position from which the user can resume, if there is one. */
  resumeAt(): number | undefined;
  trackSet(): Promise<TrackSet>;
  settings(): Preferences;
  /** Saves a preference. */
  prefer<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): void;
  run<Name extends CommandName>(name: Name, value: CommandValues[Name]): Promise<void>;
}

/**
 * The state as the user perceives it. A player that is paused for a description counts as playing, and one whose volume
 * is lowered for speech has the user's own volume.
 */
export function stateAsSeen(
  state: PlayerState,
  features: Pick<FeaturesReport, 'isHolding' | 'volume'> | undefined,
): PlayerState {
  if (!features?.isHolding && features?.volume === undefined) return state;
  return { ...state, paused: state.paused && !features.isHolding, volume: features.volume ?? state.volume };
}
