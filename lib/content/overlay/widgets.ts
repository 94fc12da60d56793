/** Styles and helpers for what Sidecue draws on a page. It is dark on every page, as a player's own controls are. */

import { onAbort } from '@/lib/core/util/lifetime';
import { focusedElement } from '@/lib/platform/dom/focus';
import { make } from '@/lib/platform/dom/make';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';

export const CARD_STYLE = `color-scheme: dark; color: #e8edec; background: #171b1c; border: 1px solid #7b8a8a; border-radius: .5em;
  font: max(14px, .875rem) / 1.4 system-ui, sans-serif`;

export function inUiLanguage(): { lang: string; dir: string } {
  return { lang: uiLanguage(), dir: t('extension.direction') };
}

/** If `symbol` is given, the button shows that, and the label becomes its accessible name and tooltip. */
export function button(label: string, onClick: () => void, symbol?: string): HTMLButtonElement {
  const style =
    'min-width: 2em; min-height: 2em; padding: 0 .5em; border: 0; border-radius: .4em; background: none; color: inherit; font: inherit; cursor: pointer';
  const element = make('button', style, { type: 'button', ...(symbol && { ariaLabel: label, title: label }) }, [
    symbol ?? label,
  ]);
  element.addEventListener('click', onClick);
  return element;
}

/** Stops clicks and keys from bubbling. A layer may lie inside a player, which would take them for its own. */
export function keepInputInside(element: Element): void {
  for (const type of ['click', 'dblclick', 'pointerdown', 'pointerup', 'mousedown', 'mouseup', 'keydown', 'keyup'])
    element.addEventListener(type, (event) => event.stopPropagation());
}

/**
 * Moves the focus to the player if `part` has it when `lifetime` ends. Call this before creating the part's layer, so
 * that it runs before the layer is removed.
 */
export function returnFocusOnEnd(part: Element, player: Element, lifetime: AbortSignal): void {
  onAbort(lifetime, () => {
    if (part.contains(focusedElement() ?? null)) (player as HTMLElement).focus({ preventScroll: true });
  });
}
