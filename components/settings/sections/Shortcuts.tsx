import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import { ACTIONS, type Action, keyFor } from '@/lib/core/shortcuts/actions';
import { BINDABLE_KEYS, MODIFIER_SETS } from '@/lib/core/shortcuts/chords';
import { conflictOf } from '@/lib/core/shortcuts/conflicts';
import { t } from '@/lib/platform/i18n/messages';
import { keyName, modifiersName } from '@/lib/platform/shortcuts/key-names';
import { preferences, savePreferences } from '@/lib/storage/preferences/live';
import { Choice, ChoiceField } from '../../common/Choice';
import { SwitchField } from '../../common/Switch';
import { useBrowserCommands } from '../../common/use-browser-commands';

const COMMAND_NAMES: Partial<Record<string, 'playPause' | 'back'>> = { 'play-pause': 'playPause', back: 'back' };

function openBrowserShortcuts(): void {
  if (import.meta.env.FIREFOX)
    void (browser.commands as unknown as { openShortcutSettings(): unknown }).openShortcutSettings();
  else void browser.tabs.create({ url: 'chrome://extensions/shortcuts' });
}

export function Shortcuts(): VNode {
  const commands = useBrowserCommands();
  const bindings = preferences.value;
  const browserShortcuts = commands.map(({ shortcut = '' }) => shortcut);
  const warningOf = (action: Action): string | undefined => {
    const conflict = conflictOf(action, bindings, browserShortcuts);
    if (!conflict) return undefined;
    if (conflict.with === 'action') return t('conflict.action', t(`action.${conflict.action}`));
    return t(`conflict.${conflict.with}`);
  };
  const conflicts = ACTIONS.filter(warningOf).length;
  return (
    <>
      <SwitchField name="shortcuts" hint={t('settings.shortcutsHint')} />
      <ChoiceField
        name="shortcutModifiers"
        choices={MODIFIER_SETS}
        labelOf={(set) => modifiersName(set) || t('choice.none')}
      />
      <p class="hint" role="status">
        {conflicts > 0 ? t('conflict.count', conflicts) : t('conflict.none')}
      </p>
      <details>
        <summary>{t('keys.change')}</summary>
        {ACTIONS.map((action) => (
          <Choice
            key={action}
            label={t('keys.keyFor', t(`action.${action}`))}
            value={keyFor(action, bindings)}
            choices={['', ...BINDABLE_KEYS]}
            labelOf={(key) => keyName(key) || t('choice.none')}
            warning={warningOf(action)}
            onChange={(key) => void savePreferences({ shortcutKeys: { ...bindings.shortcutKeys, [action]: key } })}
          />
        ))}
        <button type="button" class="button" onClick={() => void savePreferences({ shortcutKeys: {} })}>
          {t('keys.reset')}
        </button>
      </details>
      <h3>{t('keys.browserWide')}</h3>
      <dl class="commands">
        {commands.map(({ name = '', shortcut }) => (
          <div key={name} class="field">
            <dt>{t(`command.${COMMAND_NAMES[name] ?? 'open'}`)}</dt>
            <dd dir="ltr">{shortcut || t('choice.none')}</dd>
          </div>
        ))}
      </dl>
      <div class="button-row">
        <button type="button" class="button" onClick={openBrowserShortcuts}>
          {t('keys.changeBrowserWide')}
        </button>
      </div>
    </>
  );
}
