import { focusedElement, takesText } from '@/lib/platform/dom/focus';
import type { Player } from '@/lib/players/player';

const JUST_NOW = 1000;
/** In pixels. A player's controls and menus may lie this far outside its picture. */
const REACH = 200;

interface Input {
  at: number;
  /** Absent for a key. */
  point?: { x: number; y: number };
}

function isNear(element: Element, { x, y }: { x: number; y: number }): boolean {
  const { left, right, top, bottom, width } = element.getBoundingClientRect();
  // Hidden audio has its buttons anywhere.
  return width === 0 || (x > left - REACH && x < right + REACH && y > top - REACH && y < bottom + REACH);
}

/** Tells whether a change in a player is likely the user's doing. */
export class Gestures {
  #last: Input = { at: -Infinity };

  constructor(signal: AbortSignal) {
    const onPointer = ({ isTrusted, type, buttons, clientX: x, clientY: y }: PointerEvent): void => {
      if (isTrusted && (type !== 'pointermove' || buttons)) this.#last = { at: Date.now(), point: { x, y } };
    };
    const onKey = ({ isTrusted, altKey, ctrlKey, metaKey, key }: KeyboardEvent): void => {
      const isForPlayer =
        !altKey && !ctrlKey && !metaKey && key !== 'Tab' && key !== 'Shift' && !takesText(focusedElement());
      if (isTrusted && isForPlayer) this.#last = { at: Date.now() };
    };
    const options = { capture: true, passive: true, signal };
    for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) addEventListener(type, onPointer, options);
    addEventListener('keydown', onKey, options);
  }

  touch({ element }: Player): boolean {
    const { at, point } = this.#last;
    if (Date.now() - at < JUST_NOW && (!point || isNear(element, point))) return true;
    // The browser's own controls and another frame's send us no events, but they take the focus.
    const hidesInput = element.matches('video[controls],audio[controls],iframe');
    return hidesInput && focusedElement() === element && navigator.userActivation.isActive;
  }
}
