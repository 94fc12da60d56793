import { useEffect } from 'preact/hooks';

/** When the focused control is removed, moves the focus to the control's view, so that it is not lost to the body. */
export function useFocusRescue(): void {
  useEffect(() => {
    let lastFocused: { control: Element; view: HTMLElement | null } | undefined;
    const onFocusIn = ({ target }: FocusEvent): void => {
      const control = target as Element;
      lastFocused = { control, view: control.closest('[role="tabpanel"]') };
    };
    const observer = new MutationObserver(() => {
      if (!lastFocused || lastFocused.control.isConnected || document.activeElement !== document.body) return;
      const container = lastFocused.view?.isConnected ? lastFocused.view : document.querySelector('main');
      container?.focus({ preventScroll: true });
      lastFocused = undefined;
    });
    observer.observe(document.body, { childList: true, subtree: true });
    addEventListener('focusin', onFocusIn);
    return () => {
      observer.disconnect();
      removeEventListener('focusin', onFocusIn);
    };
  }, []);
}
