import { signal } from '@preact/signals-core';
import { onAbort } from '@/lib/core/util/lifetime';
import { clamp } from '@/lib/core/util/numbers';
import type { MediaContext } from '../media-context';

/** Players round the volume that they are given. */
const ROUNDING_TOLERANCE = 0.011;
/** A player may take this long to report a volume that it was given. */
const REPORT_TIMEOUT_MS = 2000;

const isSame = (a: number, b: number): boolean => Math.abs(a - b) < ROUNDING_TOLERANCE;

/**
 * Applies the user's volume to a player, and lowers it during speech. The lowered volume is never mistaken for the
 * user's.
 */
export class VolumeKeeper {
  /** The user's volume, for as long as the player may report a lowered one. */
  readonly userVolume = signal<number | undefined>(undefined);
  #isLowered = false;
  /** The volumes that Sidecue has set recently, so that the player's reports of them are not taken for the user's. */
  #writes: { volume: number; at: number }[] = [];

  constructor(
    private readonly context: MediaContext,
    private readonly remember: (volume: number) => void,
  ) {
    let lastVolume = context.state.peek().volume;
    context.watch(
      () => context.state.value.volume,
      (volume) => {
        if (volume !== lastVolume) this.#observe(volume, lastVolume);
        lastVolume = volume;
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
    onAbort(context.lifetime, () => this.setLowered(false));
  }

  /** Called when the user picks a volume through Sidecue. Returns the volume to set, which is lower during speech. */
  choose(volume: number): number {
    this.remember(volume);
    this.userVolume.value = this.#isLowered ? volume : undefined;
    const target = this.#isLowered ? this.#lowered(volume) : volume;
    this.#recordWrite(target);
    return target;
  }

  setLowered(isLowered: boolean): void {
    if (isLowered === this.#isLowered) return;
    this.#isLowered = isLowered;
    const userVolume = this.userVolume.peek() ?? this.context.player.state.volume;
    this.userVolume.value = userVolume;
    this.#write(isLowered ? this.#lowered(userVolume) : userVolume);
  }

  #lowered(volume: number): number {
    return (volume * this.context.settings.peek().duckTo) / 100;
  }

  #recordWrite(volume: number): void {
    this.#writes = [
      ...this.#writes.filter(({ at }) => Date.now() - at < REPORT_TIMEOUT_MS),
      { volume, at: Date.now() },
    ];
  }

  #write(volume: number): void {
    this.#recordWrite(volume);
    this.context.attempt('setVolume', volume);
  }

  #observe(volume: number, before: number): void {
    const isOwnWrite = this.#writes.some(
      (write, index) =>
        isSame(write.volume, volume) &&
        (Date.now() - write.at < REPORT_TIMEOUT_MS || index === this.#writes.length - 1),
    );
    if (isOwnWrite) return;
    this.#writes = [];
    if (this.#isLowered) {
      // A step from the lowered volume is meant as a step from the user's volume.
      const userVolume = this.userVolume.peek() ?? volume;
      this.userVolume.value = volume === 0 ? 0 : clamp(userVolume + volume - before, 0, 1);
    } else {
      this.userVolume.value = undefined;
      if (this.context.hasGesture()) this.remember(volume);
    }
  }
}
