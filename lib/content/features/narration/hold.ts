import { signal } from '@preact/signals-core';
import type { MediaContext } from '../media-context';

/**
 * A pause that Sidecue makes for speech. Playback resumes afterwards only if the user has neither played nor paused.
 */
export class Hold {
  readonly isOn = signal(false);
  /** Whether the player has reported the pause, which takes a while on the message route. */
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

  /** Ends the hold without resuming playback. */
  drop(): void {
    this.isOn.value = false;
  }
}
