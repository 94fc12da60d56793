import { Ellipsis, LocateFixed, Settings } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import { IconButton } from '../common/IconButton';
import { More } from './More';
import { PlayerPicker } from './PlayerPicker';

export function Header({ panel }: { panel: Panel }): VNode {
  const tab = panel.tab.value;
  const player = panel.player.value;
  const [showsMore, setShowsMore] = useState(false);
  return (
    <>
      <div class="panel-header">
        {tab && player ? (
          <>
            <PlayerPicker players={tab.players.value} chosen={player} onChoose={(other) => panel.choose(other)} />
            <IconButton label={t('panel.reveal')} icon={LocateFixed} onClick={() => panel.requests.reveal()} />
          </>
        ) : (
          <span class="brand" aria-hidden="true">
            {t('extension.name')}
          </span>
        )}
        <IconButton
          label={t('panel.more')}
          icon={Ellipsis}
          expanded={showsMore}
          onClick={() => setShowsMore(!showsMore)}
        />
        <IconButton
          label={t('panel.settings')}
          icon={Settings}
          onClick={() => void browser.runtime.openOptionsPage()}
        />
      </div>
      {showsMore && <More panel={panel} />}
      {tab?.overflows.value && <p class="notice">{t('panel.tooManyPlayers')}</p>}
    </>
  );
}
