import type { VNode } from 'preact';
import { canonicalLanguage, languageName } from '@/lib/core/util/languages';
import { percentLabel, t, uiLanguage } from '@/lib/platform/i18n/messages';
import { userLanguages } from '@/lib/storage/preferences/live';
import { ChoiceField } from '../../common/Choice';
import { LayoutField } from '../../common/PreferenceFields';
import { SwitchField } from '../../common/Switch';
import { ListField } from '../fields/ListField';

/** The choices for the second language. Any language in the user's preferred languages is offered too. */
const COMMON_LANGUAGES =
  'ar bn cs da de el en es fa fi fr he hi hu id it ja ko nl no pl pt ro ru sv th tr uk ur vi zh'.split(' ');

const nameOf = (tag: string): string => languageName(tag, uiLanguage()) ?? tag;

function knownLanguage(typed: string): string | undefined {
  return languageName(typed, 'en') && canonicalLanguage(typed);
}

export function TranscriptSection(): VNode {
  const languages = [...new Set([...userLanguages.value.filter(knownLanguage), ...COMMON_LANGUAGES])].sort((a, b) =>
    nameOf(a).localeCompare(nameOf(b), uiLanguage()),
  );
  return (
    <>
      <p class="reading-sample">{t('settings.readingSample')}</p>
      <ChoiceField
        name="readingFont"
        choices={['system', 'legible', 'serif', 'monospace']}
        labelOf={(font) => t(`font.${font}`)}
      />
      <ChoiceField
        name="lineSpacing"
        choices={[1.3, 1.6, 2, 2.5]}
        labelOf={(spacing) => spacing.toLocaleString(uiLanguage())}
      />
      <ChoiceField
        name="letterSpacing"
        choices={[0, 0.04, 0.08, 0.12, 0.2]}
        labelOf={(spacing) => (spacing ? percentLabel(spacing) : t('choice.normal'))}
      />
      <LayoutField />
      <SwitchField name="timestamps" />
      <SwitchField name="notes" />
      <SwitchField name="follow" />
      <ListField name="languages" parse={knownLanguage} labelOf={nameOf} isOrdered />
      <ChoiceField
        name="secondLanguage"
        choices={['', ...languages]}
        labelOf={(tag) => (tag ? nameOf(tag) : t('choice.none'))}
      />
    </>
  );
}
