import type { VNode } from 'preact';
import type { Feedback } from '@/lib/pages/panel/feedback';
import type { FocusSession } from '@/lib/pages/panel/focus-session';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import type { Search } from '@/lib/pages/panel/search';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import { MissedOffer } from '../focus/MissedOffer';
import { CaptionsButton } from './CaptionsButton';
import { LinkNotice } from './LinkNotice';
import { PlayerNotices } from './PlayerNotices';
import { Playlist } from './Playlist';
import { ResumeOffer } from './ResumeOffer';
import { SeekBar } from './SeekBar';
import { Speed } from './Speed';
import { Transport } from './Transport';
import { Volume } from './Volume';
import './controls.css';

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  feedback: Feedback;
  trackSet: LiveTrackSet;
  focus: FocusSession;
  search: Search;
  actionTarget: PanelActionTarget;
}

/** Lays out the player's controls. */
export function Controls({ player, commands, feedback, trackSet, focus, search, actionTarget }: Props): VNode {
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
