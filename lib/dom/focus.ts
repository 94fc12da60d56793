import { anyShadowRootOf } from './shadow-roots';

/** The element that has the focus, however deep in open or closed shadow roots it lies. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | undefined {
  const focused = root.activeElement ?? undefined;
  // Firefox would lead us into the browser's own parts of these.
  const shadow = focused && !focused.matches('video,audio,input,select,textarea') && anyShadowRootOf(focused);
  return (shadow && focusedElement(shadow)) || focused;
}
