import { LocateFixed, Settings, SquareArrowOutUpRight } from 'lucide-preact';
import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import { t } from '@/lib/i18n';
import { pinnedTabId, popOut } from '@/lib/panel/followed-tab';
import type { Panel } from '@/lib/panel/panel';
import { IconButton } from '../common/IconButton';
import { PlayerPicker } from './PlayerPicker';

export function Header({ panel }: { panel: Panel }): VNode {
  const tab = panel.tab.value;
  const player = panel.player.value;
  return (
    <>
      <div class="panel-header">
        {tab && player ? (
          <>
            <PlayerPicker players={tab.players.value} chosen={player} onChoose={(other) => panel.choose(other)} />
            <IconButton label={t('panel.reveal')} icon={LocateFixed} onClick={() => panel.reveal()} />
          </>
        ) : (
          <span class="brand" aria-hidden="true">
            {t('extension.name')}
          </span>
        )}
        {tab && pinnedTabId() === undefined && (
          <IconButton label={t('panel.popOut')} icon={SquareArrowOutUpRight} onClick={() => void popOut(tab.tabId)} />
        )}
        <IconButton
          label={t('panel.settings')}
          icon={Settings}
          onClick={() => void browser.runtime.openOptionsPage()}
        />
      </div>
      {tab?.overflows.value && <p class="notice">{t('panel.tooManyPlayers')}</p>}
    </>
  );
}
