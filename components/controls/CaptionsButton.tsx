import { Captions } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Feedback } from '@/lib/pages/panel/feedback';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import { t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import { IconButton } from '../common/IconButton';
import { guardedBy } from './control-props';

interface Props {
  player: PlayerView;
  actionTarget: PanelActionTarget;
  feedback: Feedback;
}

export function CaptionsButton({ player, actionTarget, feedback }: Props): VNode {
  const { captions } = actionTarget.settings();
  const fault = player.verona && { code: 'observeOnly', detail: '' };
  return (
    <IconButton
      label={t('action.captions')}
      icon={Captions}
      pressed={captions}
      {...guardedBy(feedback, fault, () => actionTarget.prefer('captions', !captions))}
    />
  );
}
