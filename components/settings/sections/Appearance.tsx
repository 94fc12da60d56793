import type { VNode } from 'preact';
import { languageName, UI_LANGUAGES } from '@/lib/core/util/languages';
import { percentLabel, t } from '@/lib/platform/i18n/messages';
import { ChoiceField } from '../fields/Choice';

export const ofHundred = (percent: number): string => percentLabel(percent / 100);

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
      <ChoiceField name="textSize" choices={[85, 100, 115, 130, 150, 175, 200]} labelOf={ofHundred} />
    </>
  );
}
