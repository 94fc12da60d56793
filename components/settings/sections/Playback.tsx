import type { VNode } from 'preact';
import { spokenTime } from '@/lib/core/timeline/format-time';
import { USUAL_SPEEDS } from '@/lib/core/timeline/speeds';
import { speedLabel, t, uiLanguage } from '@/lib/platform/i18n/messages';
import { ChoiceField } from '../../common/Choice';
import { SwitchField } from '../../common/Switch';

export function Playback(): VNode {
  return (
    <>
      <ChoiceField
        name="seekStep"
        choices={[1, 2, 3, 5, 10, 15, 30, 60]}
        labelOf={(step) => spokenTime(step, uiLanguage())}
      />
      <ChoiceField name="defaultSpeed" choices={USUAL_SPEEDS} labelOf={speedLabel} />
      <SwitchField name="rememberSpeed" hint={t('settings.rememberSpeedHint')} />
      <SwitchField name="rememberVolume" />
      <SwitchField name="rememberPosition" hint={t('settings.rememberPositionHint')} />
      <ChoiceField name="fragments" choices={['once', 'always', 'off']} labelOf={(mode) => t(`fragments.${mode}`)} />
      <SwitchField name="pauseAfterCue" label={t('action.pauseAfterCue')} />
    </>
  );
}
