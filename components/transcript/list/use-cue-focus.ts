import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '@/lib/core/util/numbers';
import { type CueWindow, cueOf } from './use-cue-window';

export interface CueFocus {
  /** The cue that has the focus, which must stay in the DOM wherever the list scrolls. */
  focused: number | undefined;
  moveTo(cue: number): void;
  /** Returns whether the key moved the focus. */
  onKeyDown(event: KeyboardEvent): boolean;
  onFocusIn(event: FocusEvent): void;
  onFocusOut(event: FocusEvent): void;
}

/** Makes the list one tab stop, within which the arrow keys, Home, End and the Page keys move the focus. */
export function useCueFocus(cueWindow: CueWindow): CueFocus {
  const [focused, setFocused] = useState<number>();
  /** The cue to focus after the next render. */
  const pendingFocus = useRef<number | undefined>(undefined);

  useLayoutEffect(() => {
    // Reordering rows can drop the focus on the body.
    const cue = pendingFocus.current ?? (document.activeElement === document.body ? focused : undefined);
    if (cue !== undefined) cueWindow.element(cue)?.focus({ preventScroll: true });
    pendingFocus.current = undefined;
  });

  const moveTo = (cue: number): void => {
    const target = clamp(cue, 0, cueWindow.cueCount() - 1);
    pendingFocus.current = target === focused ? undefined : target;
    setFocused(target);
    cueWindow.show(target, 'nearest');
  };

  return {
    focused,
    moveTo,
    onKeyDown(event) {
      const from = pendingFocus.current ?? cueOf(event.target);
      // With Shift, the keys extend a selection.
      if (from === undefined || event.altKey || event.metaKey || event.shiftKey) return false;
      const page = event.key.startsWith('Page') ? Math.max(1, cueWindow.cuesInView().length - 2) : 0;
      const target = {
        ArrowDown: from + 1,
        ArrowUp: from - 1,
        PageDown: from + page,
        PageUp: from - page,
        Home: 0,
        End: Infinity,
      }[event.key];
      if (target === undefined) return false;
      event.preventDefault();
      moveTo(target);
      return true;
    },
    onFocusIn: (event) => setFocused(cueOf(event.target)),
    onFocusOut({ relatedTarget, target }) {
      // When the window loses the focus, the cue remains the panel's focused element.
      const isLeaving = cueOf(relatedTarget) === undefined && document.activeElement !== target;
      if (isLeaving) setFocused(undefined);
    },
  };
}
