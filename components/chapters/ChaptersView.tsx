import type { VNode } from 'preact';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import { ActionButton } from '../common/ActionButton';
import { TimedList } from '../common/TimedList';
import './chapters.css';

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  trackSet: LiveTrackSet;
}

export function ChaptersView({ player, commands, trackSet }: Props): VNode | null {
  const { chapters } = trackSet.parts.value;
  if (!chapters) return null;
  return (
    <div class="view-body">
      <div class="button-row chapter-steps">
        <ActionButton commands={commands} action="previousChapter" />
        <ActionButton commands={commands} action="nextChapter" />
      </div>
      <TimedList commands={commands} player={player} track={chapters} label={t('views.chapters')} />
    </div>
  );
}
