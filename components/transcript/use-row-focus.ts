import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ListWindow } from './list-window';

export interface RowFocus {
  /** The row that has the focus, which must stay in the DOM wherever the list scrolls. */
  focused: number | undefined;
  moveTo(index: number): void;
  /** Returns whether the key moved the focus. */
  onKeyDown(event: KeyboardEvent): boolean;
  onFocusIn(event: FocusEvent): void;
  onFocusOut(event: FocusEvent): void;
}

export function rowIndexOf({ target }: Event): number | undefined {
  const index = (target as Element).closest<HTMLElement>('[data-index]')?.dataset.index;
  return index === undefined ? undefined : Number(index);
}

/** One tab stop for the list, with arrows, Home, End and the Page keys inside. */
export function useRowFocus(list: ListWindow): RowFocus {
  const [focused, setFocused] = useState<number>();
  const wanted = useRef<number | undefined>(undefined);

  useLayoutEffect(() => {
    // Reordering rows can drop the focus on the body.
    const index = wanted.current ?? (document.activeElement === document.body ? focused : undefined);
    if (index !== undefined) list.row(index)?.querySelector('button')?.focus({ preventScroll: true });
    wanted.current = undefined;
  });

  const moveTo = (index: number): void => {
    const target = Math.max(0, Math.min(list.count - 1, index));
    wanted.current = target === focused ? undefined : target;
    setFocused(target);
    list.show(target, 'nearest');
  };

  return {
    focused,
    moveTo,
    onKeyDown(event) {
      const from = wanted.current ?? rowIndexOf(event);
      if (from === undefined || event.altKey || event.metaKey) return false;
      const [first, last] = list.visible() ?? [0, 10];
      const page = Math.max(1, last - first - 1);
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
    onFocusIn: (event) => setFocused(rowIndexOf(event)),
    onFocusOut({ relatedTarget, target }) {
      // When the window loses the focus, the row keeps it within the panel.
      const isLeaving = !list.scroller?.contains(relatedTarget as Node | null) && document.activeElement !== target;
      if (isLeaving) setFocused(undefined);
    },
  };
}
