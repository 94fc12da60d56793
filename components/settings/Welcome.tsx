import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import { keyFor } from '@/lib/core/shortcuts/actions';
import { t } from '@/lib/platform/i18n/messages';
import { chordName } from '@/lib/platform/shortcuts/key-names';
import { preferences } from '@/lib/storage/preferences/live';
import { SaveNotice } from '../common/SaveNotice';
import { SwitchField } from '../common/Switch';
import { useBrowserCommands } from '../common/use-browser-commands';
import './settings.css';

export function Welcome(): VNode {
  const openKey = useBrowserCommands().find(({ name }) => name?.startsWith('_execute'))?.shortcut;
  const bindings = preferences.value;
  return (
    <main class="options welcome">
      <img src="/icon/96.png" width={48} height={48} alt="" />
      <h1>{t('welcome.title')}</h1>
      <p>{t('extension.description')}</p>
      <section>
        <h2>{t('welcome.open')}</h2>
        <ol>
          <li>{t('welcome.goToPage')}</li>
          <li>
            {t('welcome.clickIcon')} {openKey && t('welcome.pressKey', openKey)}
          </li>
          <li>{t('welcome.help', chordName(bindings.shortcutModifiers, keyFor('help', bindings)))}</li>
        </ol>
      </section>
      <section>
        <h2>{t('welcome.choose')}</h2>
        <SwitchField name="captions" label={t('action.captions')} />
        <SwitchField name="descriptions" label={t('action.descriptions')} />
        <SwitchField name="signLanguage" label={t('action.signLanguage')} />
        <SaveNotice />
        <div class="button-row">
          <button type="button" class="button" onClick={() => void browser.runtime.openOptionsPage()}>
            {t('access.allSettings')}
          </button>
        </div>
      </section>
    </main>
  );
}
