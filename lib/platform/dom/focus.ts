import { anyShadowRootOf } from './shadow-roots';

const TEXT_ROLES = '[role="textbox"],[role="searchbox"],[role="combobox"],[role="spinbutton"]';
const NON_TEXT_INPUT_TYPES = ['button', 'checkbox', 'color', 'file', 'image', 'radio', 'range', 'reset', 'submit'];

/** Whether the user can type text into an element. */
export function takesText(element: Element | undefined): boolean {
  if (!element) return false;
  if (element instanceof HTMLInputElement) return !NON_TEXT_INPUT_TYPES.includes(element.type);
  const { isContentEditable, editContext } = element as HTMLElement & { editContext?: object };
  return isContentEditable || Boolean(editContext) || element.matches(`textarea,${TEXT_ROLES}`);
}

/** The element that has the focus, however deep in open or closed shadow roots it lies. */
export function focusedElement(root: DocumentOrShadowRoot = document): Element | undefined {
  const focused = root.activeElement ?? undefined;
  // For these elements, Firefox would return the browser's own internal shadow root.
  const shadow = focused && !focused.matches('video,audio,input,select,textarea') && anyShadowRootOf(focused);
  return (shadow && focusedElement(shadow)) || focused;
}
