import { computed, type ReadonlySignal, signal } from '@preact/signals-core';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { MediaStore } from '../media-store';
import { driverListing } from './from-driver';
import { fileListing } from './from-file';
import { attachedManifestListing, pageManifestListings } from './from-iiif';
import { serviceListing } from './from-service';
import { streamListing } from './from-stream';
import { LeadFinder } from './leads/from-leads';
import { type TrackListing, withOrigin } from './listing';
import { Lookups } from './lookups';

/** Asks every source for the tracks of the chosen player, and of no other. */
export class TrackFinder {
  readonly #lookups = new Lookups();
  readonly #leads = new LeadFinder(this.#lookups);
  /** The media whose file the user has asked to have read whole. */
  readonly #wholeFileKey = signal('');

  readonly listings = computed((): TrackListing[] => {
    const tab = this.tab.value;
    const player = this.player.value;
    if (!tab || !player) return [];
    const { routes } = player;
    const lookups = this.#lookups;
    const manifests = this.mediaStore.saved.value?.attachments.filter(({ isManifest }) => isManifest) ?? [];
    const mayReadWhole = this.#wholeFileKey.value === player.mediaKey;
    // Where two sources have the same text, the earlier is read, and the later is its fallback.
    const direct = [
      ...manifests.flatMap((attachment) =>
        withOrigin('user', attachedManifestListing(tab, attachment, player, lookups)),
      ),
      ...withOrigin('service', serviceListing(tab, routes, lookups)),
      ...routes.flatMap((route) => withOrigin('player', driverListing(tab, route))),
      ...routes.flatMap((route) => withOrigin('stream', streamListing(tab, route, lookups))),
      ...routes
        .flatMap((route) => pageManifestListings(tab, player, route, lookups))
        .flatMap((listing) => withOrigin('page', listing)),
    ];
    return [
      ...direct,
      this.#leads.listing(tab, player, direct),
      ...withOrigin('file', fileListing(tab, routes[0], mayReadWhole, lookups)),
    ];
  });

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
    private readonly mediaStore: MediaStore,
  ) {}

  readWholeFile(): void {
    this.#wholeFileKey.value = this.player.value?.mediaKey ?? '';
  }

  retry(): void {
    this.#lookups.forgetFailures();
  }
}
