import { computed, type ReadonlySignal } from '@preact/signals-core';
import { Failure } from '@/lib/core/util/failure';
import type { ActionTarget } from '@/lib/platform/actions/action-target';
import type { TrackSet } from '@/lib/protocol/features';
import type { CommandName, CommandValues, PlayerState } from '@/lib/protocol/player';
import { initialState } from '@/lib/protocol/player';
import { routeFor } from '@/lib/session/frames/listing';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { whyUnavailable } from '@/lib/session/tab/why-unavailable';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import type { PreferenceKey, Preferences } from '@/lib/storage/preferences/declarations';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';
import { changeAt, preferencesAt } from '@/lib/storage/preferences/per-site';

/** Applies the panel's actions to the chosen player, and to the settings of its site. */
export class PanelActionTarget implements ActionTarget {
  readonly #settings = computed(() => preferencesAt(preferences.value, this.url()));

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly live: LiveTrackSet,
  ) {}

  url(): string {
    return this.tab.value?.url.value ?? '';
  }

  state(): PlayerState {
    return this.player.value?.state ?? initialState();
  }

  resumeAt(): number | undefined {
    return this.player.value?.features?.resumeAt;
  }

  async trackSet(): Promise<TrackSet> {
    return this.live.parts.value;
  }

  settings(): Preferences {
    return this.#settings.value;
  }

  prefer<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): void {
    void savePreferences(changeAt(preferences.value, this.url(), key, value));
  }

  async run<Name extends CommandName>(name: Name, value: CommandValues[Name]): Promise<void> {
    const tab = this.tab.value;
    const player = this.player.value;
    if (!tab || !player) throw new Failure('gone');
    const route = routeFor(player.routes, name);
    const fault = whyUnavailable(player, name);
    if (fault || !route) throw new Failure(fault?.code ?? 'unsupported');
    await tab.request(route.frameId, 'command', { playerId: route.id, name, value });
  }
}
