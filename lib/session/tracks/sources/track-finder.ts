import { computed, type ReadonlySignal } from '@preact/signals-core';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { MediaStore } from '../media-store';
import { driverListing } from './from-driver';
import { attachedManifestListing, pageManifestListings } from './from-iiif';
import { serviceListing } from './from-service';
import { streamListing } from './from-stream';
import type { TrackListing } from './listing';
import { Lookups } from './lookups';

/** Asks every source for the tracks of the chosen player, and of no other. */
export class TrackFinder {
  readonly #lookups = new Lookups();

  readonly listings = computed((): TrackListing[] => {
    const tab = this.tab.value;
    const player = this.player.value;
    if (!tab || !player) return [];
    const { routes } = player;
    const manifests = this.mediaStore.saved.value?.attachments.filter(({ isManifest }) => isManifest) ?? [];
    return [
      ...manifests.map((attachment) => attachedManifestListing(tab, attachment, player, this.#lookups)),
      serviceListing(tab, routes, this.#lookups),
      ...routes.map((route) => driverListing(tab, route)),
      ...routes.map((route) => streamListing(tab, route, this.#lookups)),
      ...routes.flatMap((route) => pageManifestListings(tab, player, route, this.#lookups)),
    ].filter((listing) => listing !== undefined);
  });

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly mediaStore: MediaStore,
  ) {}

  retry(): void {
    this.#lookups.forgetFailures();
  }
}
