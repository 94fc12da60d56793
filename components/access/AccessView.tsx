import type { ComponentChildren, VNode } from 'preact';
import browser from 'webextension-polyfill';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import { t } from '@/lib/platform/i18n/messages';
import { toggleHelp } from '../common/toggle-help';
import './access.css';

interface Props {
  actionTarget: PanelActionTarget;
  /** The sections. */
  children: ComponentChildren;
}

/** The features that work on the player itself. They keep working when the panel is closed. */
export function AccessView({ actionTarget, children }: Props): VNode {
  return (
    <div class="view-body access">
      {children}
      <p class="hint">{t('access.hint')}</p>
      <div class="button-row">
        <button type="button" class="button" onClick={() => toggleHelp(actionTarget)}>
          {t('keys.title')}
        </button>
        <button type="button" class="button" onClick={() => void browser.runtime.openOptionsPage()}>
          {t('access.allSettings')}
        </button>
      </div>
    </div>
  );
}
