import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { ActionButton } from '../common/ActionButton';
import type { ControlProps } from '../controls/control-props';
import { TimedList } from './TimedList';

export function ChaptersView({ panel, player }: ControlProps): VNode | null {
  const { chapters } = panel.trackSet.parts.value;
  if (!chapters) return null;
  return (
    <div class="view-body">
      <div class="button-row chapter-steps">
        <ActionButton panel={panel} action="previousChapter" />
        <ActionButton panel={panel} action="nextChapter" />
      </div>
      <TimedList panel={panel} player={player} script={chapters} label={t('views.chapters')} />
    </div>
  );
}
