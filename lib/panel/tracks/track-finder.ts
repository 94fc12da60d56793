import { computed, type ReadonlySignal } from '@preact/signals';
import { Lookups } from '../lookups';
import type { PlayerView } from '../player-view';
import type { TabSession } from '../tab-session';
import type { Finding } from './finding';
import { findingOfDriver } from './from-driver';
import { findingOfService } from './from-service';
import { findingOfStream } from './from-stream';

/** Asks every source for the tracks of the chosen player, and of no other. */
export class TrackFinder {
  readonly #lookups = new Lookups();

  readonly findings = computed((): Finding[] => {
    const tab = this.tab.value;
    const routes = this.player.value?.routes;
    if (!tab || !routes) return [];
    return [
      findingOfService(tab, routes, this.#lookups),
      ...routes.map((route) => findingOfDriver(tab, route)),
      ...routes.map((route) => findingOfStream(tab, route, this.#lookups)),
    ].filter((finding) => finding !== undefined);
  });

  constructor(
    private readonly tab: ReadonlySignal<TabSession | undefined>,
    private readonly player: ReadonlySignal<PlayerView | undefined>,
  ) {}

  retry(): void {
    this.#lookups.forgetFailures();
  }
}
