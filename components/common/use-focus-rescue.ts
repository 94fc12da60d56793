import { useEffect } from 'preact/hooks';

/** When the control that has the focus is removed, the focus goes to the view that held it, not back to the start. */
export function useFocusRescue(): void {
  useEffect(() => {
    let last: { control: Element; view: HTMLElement | null } | undefined;
    const onFocusIn = ({ target }: FocusEvent): void => {
      const control = target as Element;
      last = { control, view: control.closest('[role="tabpanel"]') };
    };
    const observer = new MutationObserver(() => {
      if (!last || last.control.isConnected || document.activeElement !== document.body) return;
      (last.view?.isConnected ? last.view : document.querySelector('main'))?.focus({ preventScroll: true });
      last = undefined;
    });
    observer.observe(document.body, { childList: true, subtree: true });
    addEventListener('focusin', onFocusIn);
    return () => {
      observer.disconnect();
      removeEventListener('focusin', onFocusIn);
    };
  }, []);
}
