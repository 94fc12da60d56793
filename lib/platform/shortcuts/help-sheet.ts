import { ACTIONS, type Action, actionFor, type Bindings, keyFor } from '@/lib/core/shortcuts/actions';
import { make } from '@/lib/platform/dom/make';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import { chordName } from './key-names';

const CELL_STYLE = 'padding: .25em .5em; border-top: 1px solid GrayText; text-align: start; font-weight: normal';

function rowOf(action: Action, bindings: Bindings): HTMLElement {
  return make('tr', '', {}, [
    make('th', CELL_STYLE, { scope: 'row' }, [t(`action.${action}`)]),
    make('td', CELL_STYLE, {}, [
      make('kbd', 'font: inherit; font-weight: 600', {}, [
        chordName(bindings.shortcutModifiers, keyFor(action, bindings)),
      ]),
    ]),
  ]);
}

/** Shows a modal list of the current shortcuts, on a page or in the panel. It removes itself when it is closed. */
export function showHelpSheet(parent: ParentNode, bindings: Bindings, actions = ACTIONS): HTMLDialogElement {
  const bound = actions.filter((action) => actionFor(keyFor(action, bindings), bindings) === action);
  const close = make('button', 'min-height: 2em; padding-inline: 1em; font: inherit', { type: 'button' }, [
    t('keys.close'),
  ]);
  const sheet = make(
    'dialog',
    `box-sizing: border-box; width: 30em; max-width: calc(100% - 1em); max-height: calc(100% - 1em); padding: 1em;
    border: 1px solid; border-radius: .75em; font: max(14px, .9375rem) / 1.4 system-ui, sans-serif; overflow-wrap: anywhere`,
    { lang: uiLanguage(), dir: t('extension.direction'), ariaLabel: t('keys.title') },
    [
      make(
        'div',
        'display: flex; flex-wrap: wrap; gap: .5em; align-items: center; justify-content: space-between',
        {},
        [make('h2', 'margin: 0; font-size: 1.125em', {}, [t('keys.title')]), close],
      ),
      make('p', 'margin-block: .5em', {}, [t('keys.sheetHint')]),
      make(
        'table',
        'width: 100%; border-collapse: collapse',
        {},
        bound.map((action) => rowOf(action, bindings)),
      ),
    ],
  );
  close.addEventListener('click', () => sheet.close());
  sheet.addEventListener('close', () => sheet.remove());
  parent.append(sheet);
  sheet.showModal();
  return sheet;
}
