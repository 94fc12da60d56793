import { computed, type ReadonlySignal } from '@preact/signals-core';
import { Failure } from '@/lib/core/util/failure';
import type { Remote } from '@/lib/platform/actions/action-target';
import type { Programme } from '@/lib/protocol/features';
import type { CommandName, CommandValues, PlayerState } from '@/lib/protocol/player';
import { initialState } from '@/lib/protocol/player';
import { routeFor } from '@/lib/session/frames/listing';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { hindrance } from '@/lib/session/tab/why-unavailable';
import type { LiveProgramme } from '@/lib/session/tracks/track-set';
import type { PreferenceKey, Preferences } from '@/lib/storage/preferences/declarations';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';
import { changeAt, preferencesAt } from '@/lib/storage/preferences/per-site';

/** The chosen player, and the settings of its site. */
export class PanelRemote implements Remote {
  readonly #settings = computed(() => preferencesAt(preferences.value, this.address()));

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly live: LiveProgramme,
  ) {}

  address(): string {
    return this.tab.value?.address.value ?? '';
  }

  state(): PlayerState {
    return this.player.value?.state ?? initialState();
  }

  resumeAt(): number | undefined {
    return this.player.value?.aids?.resumeAt;
  }

  async programme(): Promise<Programme> {
    return this.live.parts.value;
  }

  settings(): Preferences {
    return this.#settings.value;
  }

  prefer<Key extends PreferenceKey>(key: Key, value: Preferences[Key]): void {
    void savePreferences(changeAt(preferences.value, this.address(), key, value));
  }

  async run<Name extends CommandName>(name: Name, value: CommandValues[Name]): Promise<void> {
    const [tab, player] = [this.tab.value, this.player.value];
    if (!tab || !player) throw new Failure('gone');
    const route = routeFor(player.routes, name);
    const fault = hindrance(player, name);
    if (fault || !route) throw new Failure(fault?.code ?? 'unsupported');
    await tab.request(route.frameId, 'command', { playerId: route.id, name, value });
  }
}
