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

/** A Verona player may take any element for a page or an answer, and counts a clip's pauses and plays. */
const NOTHING_DRAWN = {
  ...Object.fromEntries(FEATURE_SWITCHES.map((name) => [name, false])),
  rememberPosition: false,
  keepWatched: false,
  fragments: 'off' as const,
  pauseOnLeave: false,
  rewindOnReturn: 0,
};

/** Keeps aids on each player of a frame that the background has named as the lead of its routes. */
export class FrameFeatures {
  readonly assignment = signal<Assignment | undefined>(undefined);
  readonly frameContext: FrameContext;
  readonly #features = new Map<Player, PlayerFeatures>();
  readonly #isInModule = computed(() => this.assignment.value?.isInVeronaModule ?? false);
  readonly #origin = computed(() => this.assignment.value?.origin ?? '');

  constructor(
    private readonly registry: PlayerRegistry,
    hasPanel: () => boolean,
    private readonly lifetime: AbortSignal,
  ) {
    const mayDraw = (): boolean => !this.#isInModule.peek();
    const claims = new Map<string, string>();
    this.frameContext = {
      settings: computed(() => ({
        ...preferencesAt(preferences.value, this.#origin.value),
        ...(this.#isInModule.value && NOTHING_DRAWN),
      })),
      prefer: (key, value) => void savePreferences(changeAt(preferences.peek(), this.#origin.peek(), key, value)),
      isPrivate: () => this.assignment.peek()?.isPrivate ?? true,
      hasPanel,
      callBackground: () => void sendToBackground('needTracks'),
      front: signal(undefined),
      gestures: new Gestures(lifetime),
      notices: new Notices(mayDraw, lifetime),
      mayDraw,
      claim(fragment, ownKey) {
        const text = writeFragment(fragment);
        if (!claims.has(text)) claims.set(text, ownKey);
        return claims.get(text) === ownKey;
      },
    };
    const onHashChange = (): void => void (pageFragmentOf(location.href) && sendToBackground('hashChanged'));
    addEventListener('hashchange', onHashChange, { signal: lifetime });
  }

  of(player: Player | undefined): PlayerFeatures | undefined {
    return player && this.#features.get(player);
  }

  list(): PlayerFeatures[] {
    return [...this.#features.values()];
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
      features.trackRequest.isForemost.value = role.isForemost;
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
