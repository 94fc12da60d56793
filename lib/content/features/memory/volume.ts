import { signal } from '@preact/signals-core';
import { onAbort } from '@/lib/core/util/lifetime';
import { clamp } from '@/lib/core/util/numbers';
import type { MediaContext } from '../media-context';

/** Players round what they are given, and report it late. */
const ROUNDING = 0.011;
const REPORT_WAIT = 2000;

const isSame = (a: number, b: number): boolean => Math.abs(a - b) < ROUNDING;

/** Gives a player the user's volume, and lowers it for speech without ever taking the lowered one for the user's. */
export class VolumeKeeper {
  /** The user's volume, for as long as the player may report a lowered one. */
  readonly own = signal<number | undefined>(undefined);
  #isLowered = false;
  #writes: { volume: number; at: number }[] = [];

  constructor(
    private readonly context: MediaContext,
    private readonly remember: (volume: number) => void,
  ) {
    let known = context.state.peek().volume;
    context.watch(
      () => context.state.value.volume,
      (volume) => {
        if (volume !== known) this.#observe(volume, known);
        known = volume;
      },
    );
    let isRestored = false;
    context.watch(
      () => context.state.value.duration !== null || context.hasStarted.value,
      (isReady) => {
        const { rememberVolume, volume } = context.settings.peek();
        if (isReady && !isRestored && rememberVolume && volume !== null) this.#write(volume);
        isRestored ||= isReady;
      },
    );
    onAbort(context.lifetime, () => this.lower(false));
  }

  /** The user has asked Sidecue for this volume. Gives the one that the player should have for now. */
  choose(volume: number): number {
    this.remember(volume);
    this.own.value = this.#isLowered ? volume : undefined;
    return this.#expect(this.#isLowered ? this.#lowered(volume) : volume);
  }

  lower(isLowered: boolean): void {
    if (isLowered === this.#isLowered) return;
    this.#isLowered = isLowered;
    const own = this.own.peek() ?? this.context.player.state.volume;
    this.own.value = own;
    this.#write(isLowered ? this.#lowered(own) : own);
  }

  #lowered(volume: number): number {
    return (volume * this.context.settings.peek().duckTo) / 100;
  }

  #expect(volume: number): number {
    this.#writes = [...this.#writes.filter(({ at }) => Date.now() - at < REPORT_WAIT), { volume, at: Date.now() }];
    return volume;
  }

  #write(volume: number): void {
    this.context.attempt('setVolume', this.#expect(volume));
  }

  #observe(volume: number, before: number): void {
    const isOurs = this.#writes.some(
      (write, index) =>
        isSame(write.volume, volume) && (Date.now() - write.at < REPORT_WAIT || index === this.#writes.length - 1),
    );
    if (isOurs) return;
    this.#writes = [];
    // A step from the lowered volume is meant as a step from the user's.
    const own = this.own.peek() ?? volume;
    this.own.value = this.#isLowered ? volume && clamp(own + volume - before, 0, 1) : undefined;
    if (!this.#isLowered && this.context.hasGesture()) this.remember(volume);
  }
}
