import type { VNode } from 'preact';
import type { Panel } from '@/lib/pages/panel/panel';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { CaptionsButton } from '../controls/CaptionsButton';
import { LinkNotice } from '../controls/LinkNotice';
import { PlayerNotices } from '../controls/PlayerNotices';
import { Playlist } from '../controls/Playlist';
import { ResumeOffer } from '../controls/ResumeOffer';
import { SeekBar } from '../controls/SeekBar';
import { Speed } from '../controls/Speed';
import { Transport } from '../controls/Transport';
import { Volume } from '../controls/Volume';
import { MissedOffer } from '../focus/MissedOffer';
import '../controls/controls.css';

/** Lays out the player's controls, and hands each one the parts of the panel that it needs. */
export function Controls({ panel, player }: { panel: Panel; player: PlayerView }): VNode {
  const { commands, feedback, trackSet, focus, search, actionTarget } = panel;
  return (
    <section class="controls" aria-label={t('controls.label')}>
      <SeekBar player={player} commands={commands} trackSet={trackSet} focus={focus} search={search} />
      <div class="control-row">
        <Transport player={player} commands={commands} feedback={feedback} trackSet={trackSet} />
        <div class="control-group">
          <Speed player={player} commands={commands} feedback={feedback} />
          <Volume player={player} commands={commands} feedback={feedback} />
          <CaptionsButton player={player} actionTarget={actionTarget} feedback={feedback} />
        </div>
      </div>
      <Playlist player={player} commands={commands} feedback={feedback} />
      <PlayerNotices player={player} commands={commands} feedback={feedback} />
      <LinkNotice player={player} commands={commands} />
      <ResumeOffer player={player} commands={commands} />
      <MissedOffer commands={commands} focus={focus} />
    </section>
  );
}
