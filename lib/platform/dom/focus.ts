import { anyShadowRootOf } from './shadow-roots';

const TEXT_ROLES = '[role="textbox"],[role="searchbox"],[role="combobox"],[role="spinbutton"]';
const NOT_TYPED_IN = ['button', 'checkbox', 'color', 'file', 'image', 'radio', 'range', 'reset', 'submit'];

export function takesText(element: Element | undefined): boolean {
  if (!element) return false;
  if (element instanceof HTMLInputElement) return !NOT_TYPED_IN.includes(element.type);
  const { isContentEditable, editContext } = element as HTMLElement & { editContext?: object };
  return isContentEditable || Boolean(editContext) || element.matches(`textarea,${TEXT_ROLES}`);
}

/** The element that has the focus, however deep in open or closed shadow roots it lies. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | undefined {
  const focused = root.activeElement ?? undefined;
  // Firefox would lead us into the browser's own parts of these.
  const shadow = focused && !focused.matches('video,audio,input,select,textarea') && anyShadowRootOf(focused);
  return (shadow && focusedElement(shadow)) || focused;
}
