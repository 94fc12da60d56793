import { computed, signal } from '@preact/signals-core';
import { Gestures } from '@/lib/content/features/memory/gestures';
import { Aids, type Venue } from '@/lib/content/features/player-features';
import { Notices } from '@/lib/content/overlay/notices';
import { writeFragment } from '@/lib/core/clips/fragment';
import { pageFragmentOf } from '@/lib/core/clips/page-fragment';
import { AID_SWITCHES } from '@/lib/platform/actions/switches';
import type { Catalogue } from '@/lib/platform/i18n/messages';
import { followUiLanguage } from '@/lib/platform/i18n/ui-language';
import { tellBackground } from '@/lib/platform/messaging';
import type { Player } from '@/lib/players/player';
import type { Direction } from '@/lib/protocol/frames';
import { loadPreferences, preferences, savePreferences } from '@/lib/storage/preferences/live';
import { changeAt, preferencesAt } from '@/lib/storage/preferences/per-site';
import { guarded } from './guarded';
import type { Roster } from './player-registry';

/** A Verona player may take any element for a page or an answer, and counts a clip's pauses and plays. */
const NOTHING_DRAWN = {
  ...Object.fromEntries(AID_SWITCHES.map((name) => [name, false])),
  rememberPosition: false,
  keepWatched: false,
  fragments: 'off' as const,
  pauseOnLeave: false,
  rewindOnReturn: 0,
};

/** Keeps aids on each player of a frame that the background has named as the lead of its routes. */
export class AidedPlayers {
  readonly direction = signal<Direction | undefined>(undefined);
  readonly venue: Venue;
  readonly #aids = new Map<Player, Aids>();
  readonly #isInModule = computed(() => this.direction.value?.isInVeronaModule ?? false);
  readonly #origin = computed(() => this.direction.value?.origin ?? '');

  constructor(
    private readonly roster: Roster,
    hasPanel: () => boolean,
    private readonly lifetime: AbortSignal,
  ) {
    const mayDraw = (): boolean => !this.#isInModule.peek();
    const claims = new Map<string, string>();
    this.venue = {
      settings: computed(() => ({
        ...preferencesAt(preferences.value, this.#origin.value),
        ...(this.#isInModule.value && NOTHING_DRAWN),
      })),
      prefer: (key, value) => void savePreferences(changeAt(preferences.peek(), this.#origin.peek(), key, value)),
      isPrivate: () => this.direction.peek()?.isPrivate ?? true,
      hasPanel,
      callBackground: () => void tellBackground('needProgramme'),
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
    const onHashChange = (): void => void (pageFragmentOf(location.href) && tellBackground('hashChanged'));
    addEventListener('hashchange', onHashChange, { signal: lifetime });
  }

  of(player: Player | undefined): Aids | undefined {
    return player && this.#aids.get(player);
  }

  list(): Aids[] {
    return [...this.#aids.values()];
  }

  async direct(direction: Direction): Promise<void> {
    await loadPreferences();
    await followUiLanguage(() => tellBackground('needCatalogue') as Promise<Catalogue | undefined>);
    if (this.lifetime.aborted) return;
    this.direction.value = direction;
    const roles = new Map(direction.roles.map((role) => [this.roster.get(role.playerId), role]));
    for (const [player, aids] of this.#aids) if (roles.get(player)?.mediaKey !== aids.role.mediaKey) this.#end(player);
    for (const [player, role] of roles) {
      if (player?.identity.mediaKey !== role.ownKey) continue;
      const aids = this.of(player) ?? guarded(player, () => new Aids(player, role, this.venue));
      if (!aids) continue;
      this.#aids.set(player, aids);
      aids.demand.isForemost.value = role.isForemost;
      aids.update();
    }
  }

  playerChanged(player: Player): void {
    const aids = this.of(player);
    if (player.signal.aborted || player.identity.mediaKey !== aids?.role.ownKey) this.#end(player);
    else aids.update();
  }

  #end(player: Player): void {
    const aids = this.of(player);
    this.#aids.delete(player);
    aids?.end();
  }
}
