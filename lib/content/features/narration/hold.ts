import { signal } from '@preact/signals-core';
import type { MediaContext } from '../media-context';

/** A pause of Sidecue's own. It ends in playback only if the user has neither played nor paused meanwhile. */
export class Hold {
  readonly isOn = signal(false);
  /** The player has been seen to stop. By messages that takes a while. */
  #hasStopped = false;

  constructor(
    private readonly context: MediaContext,
    onOverruled: () => void,
  ) {
    context.watch(
      () => context.state.value.paused,
      (paused) => {
        if (paused) this.#hasStopped = true;
        if (paused || !this.#hasStopped || !this.isOn.peek()) return;
        this.drop();
        onOverruled();
      },
    );
  }

  begin(): void {
    const { player } = this.context;
    // Playing on from the end would start the media again.
    if (this.isOn.peek() || player.state.paused || !player.can('pause') || this.context.isAtEnd()) return;
    this.#hasStopped = false;
    this.isOn.value = true;
    this.context.attempt('pause', undefined);
  }

  end(): void {
    if (!this.isOn.peek()) return;
    this.drop();
    if (this.context.player.element.isConnected) this.context.attempt('play', undefined);
  }

  /** Leaves the player as it is. */
  drop(): void {
    this.isOn.value = false;
  }
}
