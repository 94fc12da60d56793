/** The preference fields that both the options page and the panel show. */
import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { ChoiceField } from './Choice';
import { SwitchField } from './Switch';
import { unitLabel, wholePercentLabel } from './unit-labels';

export function LayoutField(): VNode {
  return (
    <ChoiceField
      name="layout"
      choices={['paragraphs', 'lines', 'lyrics']}
      labelOf={(layout) => t(`layout.${layout}`)}
    />
  );
}

/** The caption preferences that are worth changing while watching. */
export function CaptionChoices(): VNode {
  return (
    <>
      <ChoiceField name="captionSize" choices={[50, 75, 100, 125, 150, 200, 300, 400]} labelOf={wholePercentLabel} />
      <ChoiceField name="captionPlace" choices={['over', 'below']} labelOf={(place) => t(`choice.${place}`)} />
    </>
  );
}

export function DescriptionChoices(): VNode {
  return (
    <>
      <ChoiceField
        name="describeBy"
        choices={['voice', 'screenReader', 'none']}
        labelOf={(way) => t(`describeBy.${way}`)}
      />
      <SwitchField name="showDescriptions" />
      <ChoiceField
        name="descriptionPause"
        choices={['never', 'whenNeeded', 'always']}
        labelOf={(when) => t(`choice.${when}`)}
      />
    </>
  );
}

export function LeavingChoices(): VNode {
  return (
    <>
      <SwitchField name="pauseOnLeave" hint={t('settings.pauseOnLeaveHint')} />
      <ChoiceField
        name="rewindOnReturn"
        choices={[0, 2, 3, 5, 10]}
        labelOf={(seconds) => (seconds ? unitLabel(seconds, 'second') : t('choice.off'))}
      />
      <SwitchField name="warnOnReturn" />
    </>
  );
}
