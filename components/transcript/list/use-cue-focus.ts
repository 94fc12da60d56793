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

/** One tab stop for the list, with arrows, Home, End and the Page keys inside. */
export function useCueFocus(cues: CueWindow): CueFocus {
  const [focused, setFocused] = useState<number>();
  const wanted = useRef<number | undefined>(undefined);

  useLayoutEffect(() => {
    // Reordering rows can drop the focus on the body.
    const cue = wanted.current ?? (document.activeElement === document.body ? focused : undefined);
    if (cue !== undefined) cues.element(cue)?.focus({ preventScroll: true });
    wanted.current = undefined;
  });

  const moveTo = (cue: number): void => {
    const target = clamp(cue, 0, cues.cueCount() - 1);
    wanted.current = target === focused ? undefined : target;
    setFocused(target);
    cues.show(target, 'nearest');
  };

  return {
    focused,
    moveTo,
    onKeyDown(event) {
      const from = wanted.current ?? cueOf(event.target);
      // With Shift, the keys extend a selection.
      if (from === undefined || event.altKey || event.metaKey || event.shiftKey) return false;
      const page = event.key.startsWith('Page') ? Math.max(1, cues.cuesInView().length - 2) : 0;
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
      // When the window loses the focus, the cue keeps it within the panel.
      const isLeaving = cueOf(relatedTarget) === undefined && document.activeElement !== target;
      if (isLeaving) setFocused(undefined);
    },
  };
}
