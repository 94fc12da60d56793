import type { VNode } from 'preact';
import { t, uiLanguage } from '@/lib/i18n';
import { canonicalLanguage, languageName } from '@/lib/languages';
import { siteOf } from '@/lib/storage/sites';
import { spokenTime } from '@/lib/timeline/format-time';
import { speedLabel, USUAL_SPEEDS } from '../common/speeds';
import { ChoiceField } from './ChoiceField';
import { ListField } from './ListField';
import { SwitchField } from './SwitchField';
import { saveFailure } from './save';
import './settings.css';

const THEMES = ['system', 'light', 'dark'] as const;
const TEXT_SIZES = [85, 100, 115, 130, 150, 175, 200];
const SEEK_STEPS = [1, 2, 3, 5, 10, 15, 30, 60];

function knownLanguage(typed: string): string | undefined {
  return languageName(typed, 'en') && canonicalLanguage(typed);
}

export function Options(): VNode {
  const language = uiLanguage();
  return (
    <main class="options">
      <h1>{t('settings.title')}</h1>
      <p class="hint">{t('settings.intro')}</p>
      <div role="alert">{saveFailure.value && <p class="notice failure">{saveFailure.value}</p>}</div>
      <section>
        <h2>{t('settings.appearance')}</h2>
        <ChoiceField name="theme" choices={THEMES} labelOf={(theme) => t(`theme.${theme}`)} />
        <ChoiceField
          name="textSize"
          choices={TEXT_SIZES}
          labelOf={(size) => (size / 100).toLocaleString(language, { style: 'percent' })}
        />
      </section>
      <section>
        <h2>{t('settings.playback')}</h2>
        <ChoiceField name="seekStep" choices={SEEK_STEPS} labelOf={(step) => spokenTime(step, language)} />
        <ChoiceField name="defaultSpeed" choices={USUAL_SPEEDS} labelOf={speedLabel} />
      </section>
      <section>
        <h2>{t('settings.transcript')}</h2>
        <SwitchField name="follow" />
        <ListField
          name="languages"
          parse={knownLanguage}
          labelOf={(tag) => languageName(tag, language) ?? tag}
          isOrdered
        />
      </section>
      <section>
        <h2>{t('settings.sites')}</h2>
        <ListField name="sitesOff" parse={siteOf} labelOf={(site) => site} />
      </section>
    </main>
  );
}
