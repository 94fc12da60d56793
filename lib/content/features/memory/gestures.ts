import { focusedElement, takesText } from '@/lib/platform/dom/focus';
import type { Player } from '@/lib/players/player';

const RECENT_MS = 1000;
/** A player's controls and menus may lie this far outside its picture. */
const CONTROLS_MARGIN_PX = 200;

interface Input {
  at: number;
  /** Absent for a key press. */
  point?: { x: number; y: number };
}

function isNear(element: Element, { x, y }: { x: number; y: number }): boolean {
  const { left, right, top, bottom, width } = element.getBoundingClientRect();
  // The buttons of a hidden audio element may be anywhere.
  return (
    width === 0 ||
    (x > left - CONTROLS_MARGIN_PX &&
      x < right + CONTROLS_MARGIN_PX &&
      y > top - CONTROLS_MARGIN_PX &&
      y < bottom + CONTROLS_MARGIN_PX)
  );
}

/** Tracks the user's input, to judge whether the user is likely to have caused a change in a player. */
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

  isRecentFor({ element }: Player): boolean {
    const { at, point } = this.#last;
    if (Date.now() - at < RECENT_MS && (!point || isNear(element, point))) return true;
    // The browser's own controls, and controls in another frame, send no events here, but they do take the focus.
    const hidesInput = element.matches('video[controls],audio[controls],iframe');
    return hidesInput && focusedElement() === element && navigator.userActivation.isActive;
  }
}
