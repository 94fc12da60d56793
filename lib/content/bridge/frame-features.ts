import { computed, signal } from '@preact/signals-core';
import { Gestures } from '@/lib/content/features/memory/gestures';
import { type FrameContext, PlayerFeatures } from '@/lib/content/features/player-features';
import { Notices } from '@/lib/content/overlay/notices';
import { writeFragment } from '@/lib/core/clips/fragment';
import { pageFragmentOf } from '@/lib/core/clips/page-fragment';
import { FEATURE_SWITCHES } from '@/lib/platform/actions/switches';
import { followUiLanguage } from '@/lib/platform/i18n/ui-language';
import { sendToBackground } from '@/lib/platform/messaging';
import type { Player } from '@/lib/players/player';
import type { Assignment } from '@/lib/protocol/frames';
import { loadPreferences, preferences, savePreferences } from '@/lib/storage/preferences/live';
import { changeAt, preferencesAt } from '@/lib/storage/preferences/per-site';
import { guarded } from './guarded';
import type { PlayerRegistry } from './player-registry';

/**
 * Overrides for a Verona module, which turn off whatever draws or controls playback. A Verona player may take any added
 * element for a page or an answer, and counts how often its media is paused and played.
 */
const VERONA_MODULE_OVERRIDES = {
  ...Object.fromEntries(FEATURE_SWITCHES.map((name) => [name, false])),
  rememberPosition: false,
  keepWatched: false,
  fragments: 'off' as const,
  pauseOnLeave: false,
  rewindOnReturn: 0,
};

/** Maintains features for each of the frame's players that the background has named as a primary route. */
export class FrameFeatures {
  readonly assignment = signal<Assignment | undefined>(undefined);
  readonly frameContext: FrameContext;
  readonly #features = new Map<Player, PlayerFeatures>();
  readonly #isInVeronaModule = computed(() => this.assignment.value?.isInVeronaModule ?? false);
  readonly #origin = computed(() => this.assignment.value?.origin ?? '');

  constructor(
    private readonly registry: PlayerRegistry,
    hasPanel: () => boolean,
    private readonly lifetime: AbortSignal,
  ) {
    const mayDraw = (): boolean => !this.#isInVeronaModule.peek();
    const mediaKeysByFragment = new Map<string, string>();
    this.frameContext = {
      settings: computed(() => ({
        ...preferencesAt(preferences.value, this.#origin.value),
        ...(this.#isInVeronaModule.value && VERONA_MODULE_OVERRIDES),
      })),
      prefer: (key, value) => void savePreferences(changeAt(preferences.peek(), this.#origin.peek(), key, value)),
      isPrivate: () => this.assignment.peek()?.isPrivate ?? true,
      hasPanel,
      callBackground: () => void sendToBackground('needTracks'),
      lastUsedPlayer: signal(undefined),
      gestures: new Gestures(lifetime),
      notices: new Notices(mayDraw, lifetime),
      mayDraw,
      claimFragment(fragment, ownKey) {
        const text = writeFragment(fragment);
        if (!mediaKeysByFragment.has(text)) mediaKeysByFragment.set(text, ownKey);
        return mediaKeysByFragment.get(text) === ownKey;
      },
    };
    const onHashChange = (): void => {
      if (pageFragmentOf(location.href)) void sendToBackground('hashChanged');
    };
    addEventListener('hashchange', onHashChange, { signal: lifetime });
  }

  of(player: Player | undefined): PlayerFeatures | undefined {
    return player && this.#features.get(player);
  }

  list(): PlayerFeatures[] {
    return [...this.#features.values()];
  }

  needsTracks(player: Player): boolean {
    return this.of(player)?.trackRequester.request.peek() !== undefined;
  }

  renewTrackRequests(isOfSeries: boolean): void {
    for (const { trackRequester } of this.list()) trackRequester.renew(isOfSeries);
  }

  async assign(assignment: Assignment): Promise<void> {
    await loadPreferences();
    await followUiLanguage(() => sendToBackground('needCatalogue'));
    if (this.lifetime.aborted) return;
    this.assignment.value = assignment;
    const roles = new Map(assignment.roles.map((role) => [this.registry.get(role.playerId), role]));
    for (const [player, features] of this.#features)
      if (roles.get(player)?.mediaKey !== features.role.mediaKey) this.#end(player);
    for (const [player, role] of roles) {
      if (player?.identity.mediaKey !== role.ownKey) continue;
      const features = this.of(player) ?? guarded(player, () => new PlayerFeatures(player, role, this.frameContext));
      if (!features) continue;
      this.#features.set(player, features);
      features.trackRequester.isForemost.value = role.isForemost;
      features.update();
    }
  }

  playerChanged(player: Player): void {
    const features = this.of(player);
    if (player.signal.aborted || player.identity.mediaKey !== features?.role.ownKey) this.#end(player);
    else features.update();
  }

  #end(player: Player): void {
    const features = this.of(player);
    this.#features.delete(player);
    features?.end();
  }
}
