import { computed, type Signal, signal } from '@preact/signals-core';
import { timeAt } from '@/lib/core/timeline/clock';
import { after, every, onAbort } from '@/lib/core/util/lifetime';
import type { PlayerState } from '@/lib/protocol/player';
import type { MediaContext } from '../media-context';

/** A position closer than this to the start or the end is not worth resuming from. */
const MARGIN_SECONDS = 10;
const SAVE_INTERVAL_MS = 15_000;
/** A user who plays on from the start for this long has declined the offer. */
const OFFER_TIMEOUT_MS = 20_000;

/** Saves the position at which the user stops, and offers to resume from the position that was saved before. */
export class PositionKeeper {
  readonly #resumeAt: Signal<number | undefined>;
  /** The last state that had a duration. A player that moves on loses its duration before it reports its new media. */
  #lastState: PlayerState | undefined;
  /** The position that storage holds, so that the same position is not saved twice. */
  #stored: number | null | undefined;

  readonly offer = computed(() => {
    const time = this.#resumeAt.value;
    const { duration, isLive, ad, clock } = this.context.state.value;
    if (time === undefined || isLive || ad || !this.context.settings.value.rememberPosition) return undefined;
    const isAhead = time > clock.time + MARGIN_SECONDS / 2 && time < (duration ?? Infinity);
    return isAhead && this.context.player.can('seek') ? time : undefined;
  });

  constructor(
    private readonly context: MediaContext,
    resumeAt: number | undefined,
    /** Null forgets the position. */
    private readonly store: (time: number | null) => void,
  ) {
    this.#resumeAt = signal(resumeAt);
    this.#stored = resumeAt ?? null;
    const { state, seekCount, clock, lifetime } = context;
    context.watch(
      () => state.value,
      (next) => {
        if (seekCount.peek() > 0) this.decline();
        this.#observe(next);
      },
    );
    context.during(
      () => clock.value.playing,
      (playing) => {
        every(SAVE_INTERVAL_MS, () => this.save(), playing);
        after(OFFER_TIMEOUT_MS, () => this.decline(), playing);
      },
    );
    onAbort(lifetime, () => this.save());
  }

  decline(): void {
    this.#resumeAt.value = undefined;
  }

  save(): void {
    const { isInUse, settings } = this.context;
    if (!this.#lastState?.duration || !isInUse.peek() || !settings.peek().rememberPosition) return;
    const time = Math.floor(timeAt(this.#lastState.clock, Date.now()));
    // Playing a little of the start must not overwrite the position that is on offer.
    if (time < (this.#resumeAt.peek() ?? 0)) return;
    const position = time >= MARGIN_SECONDS && time <= this.#lastState.duration - MARGIN_SECONDS ? time : null;
    if (position !== this.#stored) this.store(position);
    this.#stored = position;
  }

  #observe(state: PlayerState): void {
    const isUsable = state.duration !== null && !state.isLive;
    if (isUsable) this.#lastState = state;
    if (!isUsable || state.paused) this.save();
    if (!isUsable) this.#lastState = undefined;
  }
}
