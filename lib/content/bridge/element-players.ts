import type { ElementDriver, ElementHooks } from '@/lib/players/driver';
import type { Player } from '@/lib/players/player';
import { guarded } from './guarded';
import type { PlayerRegistry } from './player-registry';

interface Attachment {
  driver: ElementDriver;
  player: Player;
  hooks?: ElementHooks;
}

/** Maintains one player for each element of the document that a driver accepts. */
export class ElementPlayers {
  readonly #attached = new Map<Element, Attachment>();

  constructor(private readonly registry: PlayerRegistry) {}

  /** `detached` are media elements that play although they are in no document. */
  sync(
    drivers: readonly ElementDriver[],
    queryAll: (selector: string) => Element[],
    detached: readonly Element[] = [],
  ): void {
    for (const [element, { driver, player, hooks }] of this.#attached) {
      const isPresent = element.isConnected || detached.includes(element);
      const stillMatches = isPresent && drivers.includes(driver) && element.matches(driver.selector);
      if (stillMatches) guarded(player, () => hooks?.refresh?.());
      else player.end();
      if (player.signal.aborted) this.#attached.delete(element);
    }
    for (const driver of drivers) {
      for (const element of [
        ...queryAll(driver.selector),
        ...detached.filter((media) => media.matches(driver.selector)),
      ]) {
        if (this.#attached.has(element) || driver.accepts?.(element) === false) continue;
        const player = this.registry.create(element);
        if (!player) return;
        this.#attached.set(element, { driver, player, hooks: guarded(player, () => driver.attach(player)) });
      }
    }
  }
}
