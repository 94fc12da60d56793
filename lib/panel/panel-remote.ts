import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { Programme } from '@/lib/aids/programme';
import type { Remote } from '@/lib/aids/remote';
import { Failure } from '@/lib/failure';
import { routeFor } from '@/lib/frames/listing';
import type { CommandName, CommandValues, PlayerState } from '@/lib/players/contract';
import { initialState } from '@/lib/players/state';
import type { PreferenceKey, Preferences } from '@/lib/storage/declarations';
import { preferences, savePreferences } from '@/lib/storage/live-preferences';
import { changeAt, preferencesAt } from '@/lib/storage/site-preferences';
import { hindrance } from '@/lib/tab/hindrance';
import type { PlayerView } from '@/lib/tab/player-view';
import type { TabSession } from '@/lib/tab/tab-session';
import type { LiveProgramme } from '@/lib/tracks/programme-of';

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
