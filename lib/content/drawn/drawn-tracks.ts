/** The last resort: a partial track of the captions that a page draws itself, for players that list none. */

import type { PlayerRegistry } from '@/lib/content/bridge/player-registry';
import type { Slot } from '@/lib/core/drawn/slot';
import { escapedCue } from '@/lib/core/tracks/escaped-cue';
import type { FoundTrack } from '@/lib/core/tracks/track';
import { sampleLineOf } from '@/lib/core/transcript/likeness/same-text';
import { childOf, onAbort, type Phase } from '@/lib/core/util/lifetime';
import type { Player } from '@/lib/players/player';
import { type PictureWatcher, watchPicture } from './picture-watcher';

/** Players that have not been started are watched too, since a ticker gives itself away by moving on meanwhile. */
const MAX_WATCHED_AT_REST = 3;

function trackOf(slot: Slot): FoundTrack {
  return {
    id: 'drawn',
    kind: 'captions',
    label: '',
    language: '',
    origin: 'drawn',
    partial: true,
    revision: slot.revision,
    sample: sampleLineOf(slot.cues().slice(-5).reverse()),
    read: () => ({ cues: slot.cues().map(({ start, end, text }) => escapedCue(start, end, text)) }),
  };
}

function collect(player: Player, lifetime: AbortSignal): void {
  let reported = '';
  const watcher: PictureWatcher = watchPicture(
    player,
    () => {
      const slots = [...watcher.slots.values()];
      const revision = `${player.identity.mediaKey} ${slots.map((slot) => slot.revision)}`;
      if (revision === reported) return;
      reported = revision;
      const [best] = slots
        .filter((slot) => slot.isCaptions())
        .sort((a, b) => Number(b.isNamed) - Number(a.isNamed) || b.revision - a.revision);
      player.tracks.setDrawn(best && trackOf(best));
    },
    lifetime,
  );
}

/** Collects drawn captions while a panel is open or a feature needs cues. */
export class DrawnTracks {
  readonly #collecting = new WeakMap<Player, { mediaKey: string; lifetime: AbortController }>();

  constructor(
    private readonly registry: PlayerRegistry,
    private readonly panelOpen: Phase,
    private readonly needsTracks: (player: Player) => boolean,
    lifetime: AbortSignal,
  ) {
    const updateAll = (): void => {
      for (const player of registry.list()) this.playerChanged(player);
    };
    panelOpen.during((signal) => {
      updateAll();
      onAbort(signal, () => queueMicrotask(updateAll));
    }, lifetime);
  }

  playerChanged(player: Player): void {
    const { mediaKey } = player.identity;
    const current = this.#collecting.get(player);
    const isRunning = current !== undefined && !current.lifetime.signal.aborted;
    const isWanted = this.#isWanted(player, isRunning);
    if (current?.mediaKey === mediaKey ? isWanted === isRunning : !isWanted && !current) return;
    current?.lifetime.abort();
    const lifetime = childOf(player.signal);
    this.#collecting.set(player, { mediaKey, lifetime });
    if (isWanted) collect(player, lifetime.signal);
    else lifetime.abort();
    if (current && current.mediaKey !== mediaKey) player.tracks.setDrawn(undefined);
  }

  #isWanted(player: Player, isRunning: boolean): boolean {
    const { element, identity, state, tracks, signal } = player;
    if (signal.aborted || element.localName !== 'video' || identity.status !== 'main') return false;
    if (!(this.panelOpen.holds || this.needsTracks(player)) || tracks.mayHaveWholeCaptions()) return false;
    return isRunning || !state.paused || this.registry.list().slice(0, MAX_WATCHED_AT_REST).includes(player);
  }
}
