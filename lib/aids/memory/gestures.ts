import type { Player } from '@/lib/players/player';

const JUST_NOW = 1000;

/** Tells whether a change in a player is likely the user's doing. */
export class Gestures {
  #lastInput = -Infinity;

  constructor(signal: AbortSignal) {
    const note = ({ isTrusted, type, buttons }: Event & { buttons?: number }): void => {
      if (isTrusted && (type !== 'pointermove' || buttons)) this.#lastInput = Date.now();
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup', 'keydown'])
      addEventListener(type, note, { capture: true, passive: true, signal });
  }

  touch({ element }: Player): boolean {
    // The browser's own controls and another frame's send us no events, but they take the focus.
    const hasHiddenInput =
      element.matches(':is(video[controls],audio[controls],iframe)') &&
      (element.getRootNode() as Document).activeElement === element;
    return Date.now() - this.#lastInput < JUST_NOW || (hasHiddenInput && navigator.userActivation.isActive);
  }
}
