import { type Action, actionFor, REPEATING } from '@/lib/core/shortcuts/actions';
import { keyOf, modifiersOf } from '@/lib/core/shortcuts/chords';
import { focusedElement, takesText } from '@/lib/platform/dom/focus';
import type { Preferences } from '@/lib/storage/preferences/declarations';
import { isMacKeyboard } from './key-names';

const CONTROLS = 'a[href],button,input,select,summary,video,audio,[role],[tabindex]';

/**
 * Whether a focused element uses a key pressed without Ctrl or Alt.
 * Lists use letters, and all controls use the rest.
 */
function needsKey(element: Element, key: string): boolean {
  return element.matches(key.length === 1 ? 'select,[role="listbox"],[role="option"]' : CONTROLS);
}

function actionOf(event: KeyboardEvent, settings: Preferences): Action | undefined {
  if (!event.isTrusted || event.isComposing || !settings.shortcuts) return undefined;
  if (modifiersOf(event, isMacKeyboard()) !== settings.shortcutModifiers) return undefined;
  const key = keyOf(event);
  const focused = focusedElement();
  const isPlain = !event.ctrlKey && !event.altKey;
  return focused && (takesText(focused) || (isPlain && needsKey(focused, key))) ? undefined : actionFor(key, settings);
}

/** `handlerFor` returns undefined for an action that has no meaning here, and the key is then left to the page. */
export function listenForShortcuts(
  settings: () => Preferences,
  handlerFor: (action: Action) => (() => void) | undefined,
  signal: AbortSignal,
): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    const action = actionOf(event, settings());
    const handler = action && handlerFor(action);
    if (!action || !handler) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (!event.repeat || REPEATING.includes(action)) handler();
  };
  addEventListener('keydown', onKeyDown, { capture: true, signal });
}
