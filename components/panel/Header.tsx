import { Ellipsis, LocateFixed, Settings } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import browser from 'webextension-polyfill';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { IconButton } from '../common/IconButton';
import { PlayerPicker } from './PlayerPicker';

interface Props {
  tab: TabSession | undefined;
  player: PlayerView | undefined;
  commands: PlayerCommands;
  onChoose(player: PlayerView): void;
  /** Rendered while the "More" button is expanded. */
  children: ComponentChildren;
}

export function Header({ tab, player, commands, onChoose, children }: Props): VNode {
  const [showsMore, setShowsMore] = useState(false);
  return (
    <>
      <div class="panel-header">
        {tab && player ? (
          <>
            <PlayerPicker players={tab.players.value} chosen={player} onChoose={onChoose} />
            <IconButton label={t('panel.reveal')} icon={LocateFixed} onClick={() => commands.reveal()} />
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
      {showsMore && children}
      {tab?.overflows.value && <p class="notice">{t('panel.tooManyPlayers')}</p>}
    </>
  );
}
