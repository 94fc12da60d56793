/** Watches the text that a page draws over one player's picture. */

import { pictureElementOf } from '@/lib/content/overlay/picture';
import { type Moment, type Sighting, Slot } from '@/lib/core/drawn/slot';
import { timeAt } from '@/lib/core/timeline/clock';
import { groupBy } from '@/lib/core/util/group-by';
import { onAbort, Phase } from '@/lib/core/util/lifetime';
import { ancestorsOf } from '@/lib/platform/dom/ancestors';
import { shadowRootsIn } from '@/lib/platform/dom/shadow-roots';
import type { Player } from '@/lib/players/player';
import { NearbyText } from './nearby-text';
import { readBlock, type Scene, type TextBlock } from './text-blocks';

const MAX_SLOTS = 100;
/** A player has drawn the caption for its position this long after a pause or a seek. */
const REST_MS = 1000;
/** A change this soon after a `timeupdate` event was made for that event. */
const CLOCK_REACTION_MS = 20;

export interface ShownSlot {
  slot: Slot;
  blocks: TextBlock[];
}

type Listener = (shown: readonly ShownSlot[]) => void;

const watchers = new WeakMap<Player, PictureWatcher>();

/**
 * Calls `listener` whenever the text on a player's picture may have changed. All of a player's listeners share one
 * watcher.
 */
export function watchPicture(player: Player, listener: Listener, lifetime: AbortSignal): PictureWatcher {
  const watcher = watchers.get(player) ?? new PictureWatcher(player);
  watchers.set(player, watcher);
  watcher.listen(listener, lifetime);
  return watcher;
}

export class PictureWatcher {
  readonly slots = new Map<string, Slot>();
  /** The elements that Sidecue has made invisible, and whose text still counts as drawn. */
  readonly hidden = new Map<Element, Animation>();
  readonly #listeners = new Set<Listener>();
  readonly #isWatching = new Phase();
  readonly #nearby = new NearbyText();
  #mediaKey = '';
  #clockEventAt = -Infinity;
  #followsClock = false;
  /** The position at the first change that has not been looked at. */
  #changedAt: number | undefined;
  #rest = { time: NaN, since: 0 };

  constructor(private readonly player: Player) {
    this.#isWatching.during((signal) => this.#watch(signal), player.signal);
  }

  listen(listener: Listener, lifetime: AbortSignal): void {
    this.#listeners.add(listener);
    this.#isWatching.set(true);
    onAbort(lifetime, () => {
      this.#listeners.delete(listener);
      this.#isWatching.set(this.#listeners.size > 0);
    });
  }

  /** Reads what is drawn now. */
  look(): void {
    const { player } = this;
    if (player.identity.mediaKey !== this.#mediaKey) this.slots.clear();
    this.#mediaKey = player.identity.mediaKey;
    const scene = this.#scene();
    const blocks = this.#nearby.blocksNear(scene.picture).flatMap((element) => readBlock(element, scene) ?? []);
    const bySlot = groupBy(
      blocks.sort((a, b) => a.rect.top - b.rect.top),
      ({ slotKey }) => slotKey,
    );
    for (const [key, [{ namedBox, isOnPicture }]] of bySlot) {
      if (!this.slots.has(key) && this.slots.size < MAX_SLOTS)
        this.slots.set(key, new Slot(namedBox !== undefined && isOnPicture));
    }
    const moment = this.#moment();
    for (const [key, slot] of this.slots) {
      const shown = bySlot.get(key);
      slot.see(shown?.[0].isOnPicture && !player.state.ad ? sightingOf(shown, scene.picture) : undefined, moment);
    }
    const shown = [...this.slots].flatMap(([key, slot]) =>
      bySlot.has(key) ? { slot, blocks: bySlot.get(key) ?? [] } : [],
    );
    for (const listener of this.#listeners) listener(shown);
  }

  #watch(signal: AbortSignal): void {
    const { element } = this.player;
    let isScheduled = false;
    // An animation frame comes before the next paint, so a caption can be hidden before it is seen.
    const lookSoon = (): void => {
      if (isScheduled) return;
      isScheduled = true;
      requestAnimationFrame(() => {
        isScheduled = false;
        if (!signal.aborted) this.look();
      });
    };
    const observer = new MutationObserver((records) => {
      this.#changedAt ??= this.#position();
      this.#followsClock ||= performance.now() - this.#clockEventAt < CLOCK_REACTION_MS;
      for (const { type, target, addedNodes } of records) {
        for (const node of type === 'childList' ? addedNodes : [target]) this.#nearby.noteChange(node);
      }
      // A hidden tab gets no animation frames, and a page that redraws in every frame would always be one ahead.
      if (document.hidden || [...this.hidden.keys()].some(({ isConnected }) => !isConnected)) this.look();
      else lookSoon();
    });
    const observe = (): void => {
      const ancestors = ancestorsOf(element);
      const around =
        ancestors.findLast((part, depth) => depth === 0 || (depth < 8 && holdsOnly(part, this.player))) ?? element;
      const roots = new Set([...ancestors.map((part) => part.getRootNode()), ...shadowRootsIn(around)]);
      for (const root of roots) observer.observe(root, { subtree: true, childList: true, characterData: true });
      // Some pages have every line in place, and show one at a time.
      observer.observe(around, { subtree: true, attributeFilter: ['class', 'hidden'] });
      for (const start of [around, ...shadowRootsIn(around)]) this.#nearby.noteChange(start);
      lookSoon();
    };
    observe();
    // A player may build its interface, and attach shadow roots, only when it starts.
    for (const type of ['playing', 'loadeddata']) element.addEventListener(type, observe, { signal, capture: true });
    const onClock = (): void => {
      this.#clockEventAt = performance.now();
      lookSoon();
    };
    for (const type of ['timeupdate', 'seeked']) element.addEventListener(type, onClock, { signal, capture: true });
    onAbort(signal, () => {
      observer.disconnect();
      this.#nearby.clear();
    });
  }

  #scene(): Scene {
    const { element, followers } = this.player;
    const holders = ancestorsOf(element);
    // Hidden audio has no picture, but its player may show captions.
    const shown = holders.find((part) => part.getBoundingClientRect().height > 0) ?? element;
    const rects = [shown, ...followers].map((part) => part.getBoundingClientRect());
    const [left, top] = [Math.min(...rects.map(({ x }) => x)), Math.min(...rects.map(({ y }) => y))];
    const [right, bottom] = [
      Math.max(...rects.map((rect) => rect.right)),
      Math.max(...rects.map((rect) => rect.bottom)),
    ];
    // A service's player is a box around its video.
    const picture = pictureElementOf(element);
    return {
      picture: new DOMRect(left, top, right - left, bottom - top),
      holders: new Set(ancestorsOf(picture)),
      isHiddenBySidecue: (part) => this.hidden.has(part),
    };
  }

  #position(): number {
    const { element, state } = this.player;
    return element instanceof HTMLMediaElement ? element.currentTime : timeAt(state.clock, Date.now());
  }

  #moment(): Moment {
    const { state } = this.player;
    const now = this.#position();
    const time = this.#changedAt !== undefined && Math.abs(now - this.#changedAt) < 0.5 ? this.#changedAt : now;
    this.#changedAt = undefined;
    if (time !== this.#rest.time) this.#rest = { time, since: Date.now() };
    const followsClock = this.#followsClock;
    this.#followsClock = false;
    return { time, followsClock, isAtRest: state.paused && Date.now() - this.#rest.since > REST_MS };
  }
}

function holdsOnly(part: Element, { followers }: Player): boolean {
  return !part.matches('html') && part.querySelectorAll('video,audio,iframe').length <= followers.length + 1;
}

function sightingOf(blocks: readonly TextBlock[], picture: DOMRect): Sighting {
  // An outline or a shadow may be a second copy of the text.
  const text = [...new Set(blocks.map((block) => block.text))].join('\n');
  const left = Math.min(...blocks.map(({ rect }) => rect.left));
  const right = Math.max(...blocks.map(({ rect }) => rect.right));
  return { text, lineCount: text.split('\n').length, centre: ((left + right) / 2 - picture.left) / picture.width };
}
