import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { Shelf } from '../media-store';
import { findingOfDriver } from './from-driver';
import { findingOfAttachedManifest, findingsOfPageManifests } from './from-iiif';
import { findingOfService } from './from-service';
import { findingOfStream } from './from-stream';
import type { Finding } from './listing';
import { Lookups } from './lookups';

/** Asks every source for the tracks of the chosen player, and of no other. */
export class TrackFinder {
  readonly #lookups = new Lookups();

  readonly findings = computed((): Finding[] => {
    const tab = this.tab.value;
    const player = this.player.value;
    if (!tab || !player) return [];
    const { routes } = player;
    const manifests = this.shelf.kept.value?.attachments.filter(({ isManifest }) => isManifest) ?? [];
    return [
      ...manifests.map((attachment) => findingOfAttachedManifest(tab, attachment, player, this.#lookups)),
      findingOfService(tab, routes, this.#lookups),
      ...routes.map((route) => findingOfDriver(tab, route)),
      ...routes.map((route) => findingOfStream(tab, route, this.#lookups)),
      ...routes.flatMap((route) => findingsOfPageManifests(tab, player, route, this.#lookups)),
    ].filter((finding) => finding !== undefined);
  });

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly shelf: Shelf,
  ) {}

  retry(): void {
    this.#lookups.forgetFailures();
  }
}
