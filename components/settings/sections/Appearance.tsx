import type { VNode } from 'preact';
import { languageName, UI_LANGUAGES } from '@/lib/core/util/languages';
import { t } from '@/lib/platform/i18n/messages';
import { ChoiceField } from '../../common/Choice';
import { wholePercentLabel } from '../../common/unit-labels';

export function Appearance(): VNode {
  return (
    <>
      <ChoiceField
        name="uiLanguage"
        choices={['', ...UI_LANGUAGES]}
        labelOf={(tag) => (tag && languageName(tag, tag)) || t('choice.asBrowser')}
      />
      <ChoiceField name="theme" choices={['system', 'light', 'dark']} labelOf={(theme) => t(`theme.${theme}`)} />
      <ChoiceField name="contrast" choices={['normal', 'high']} labelOf={(contrast) => t(`choice.${contrast}`)} />
      <ChoiceField name="textSize" choices={[85, 100, 115, 130, 150, 175, 200]} labelOf={wholePercentLabel} />
    </>
  );
}
