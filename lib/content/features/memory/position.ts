import { computed, type Signal, signal } from '@preact/signals-core';
import { timeAt } from '@/lib/core/timeline/clock';
import { after, every, onAbort } from '@/lib/core/util/lifetime';
import type { PlayerState } from '@/lib/protocol/player';
import type { MediaContext } from '../media-context';

/** Seconds. Closer to the start or the end than this, there is nothing to resume. */
const MARGIN = 10;
const KEEP_INTERVAL = 15_000;
/** Who plays on from the start for this long has declined the offer. */
const OFFER_TIME = 20_000;

/** Keeps where the user stops, and offers to go on from where they stopped before. */
export class PositionKeeper {
  readonly #kept: Signal<number | undefined>;
  /** The last state that had a length. A player that moves on loses that before it tells of its new media. */
  #last: PlayerState | undefined;
  #told: number | null | undefined;

  readonly offer = computed(() => {
    const [time, { duration, isLive, ad, clock }] = [this.#kept.value, this.context.state.value];
    if (time === undefined || isLive || ad || !this.context.settings.value.rememberPosition) return undefined;
    const isAhead = time > clock.time + MARGIN / 2 && time < (duration ?? Infinity);
    return isAhead && this.context.player.can('seek') ? time : undefined;
  });

  constructor(
    private readonly context: MediaContext,
    kept: number | undefined,
    /** Null forgets the position. */
    private readonly store: (time: number | null) => void,
  ) {
    this.#kept = signal(kept);
    this.#told = kept ?? null;
    const { state, jumps, clock, lifetime } = context;
    context.watch(
      () => state.value,
      (next) => {
        if (jumps.peek() > 0) this.decline();
        this.#observe(next);
      },
    );
    context.during(
      () => clock.value.playing,
      (playing) => {
        every(KEEP_INTERVAL, () => this.keep(), playing);
        after(OFFER_TIME, () => this.decline(), playing);
      },
    );
    onAbort(lifetime, () => this.keep());
  }

  decline(): void {
    this.#kept.value = undefined;
  }

  keep(): void {
    const { isInUse, settings } = this.context;
    if (!this.#last?.duration || !isInUse.peek() || !settings.peek().rememberPosition) return;
    const time = Math.floor(timeAt(this.#last.clock, Date.now()));
    // A short look at the start must not cost the position that is on offer.
    if (time < (this.#kept.peek() ?? 0)) return;
    const position = time >= MARGIN && time <= this.#last.duration - MARGIN ? time : null;
    if (position !== this.#told) this.store(position);
    this.#told = position;
  }

  #observe(state: PlayerState): void {
    const isUsable = state.duration !== null && !state.isLive;
    if (isUsable) this.#last = state;
    if (!isUsable || state.paused) this.keep();
    if (!isUsable) this.#last = undefined;
  }
}
