import { Captions } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { IconButton } from '../common/IconButton';
import { type ControlProps, guardedBy } from './control-props';

export function CaptionsButton({ panel, player }: ControlProps): VNode {
  const { captions } = panel.actionTarget.settings();
  const fault = player.verona && { code: 'observeOnly', detail: '' };
  return (
    <IconButton
      label={t('action.captions')}
      icon={Captions}
      pressed={captions}
      {...guardedBy(panel, fault, () => panel.actionTarget.prefer('captions', !captions))}
    />
  );
}
