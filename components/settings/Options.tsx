import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import { SaveNotice } from '../common/SaveNotice';
import { useFocusRescue } from '../common/use-focus-rescue';
import { Appearance } from './sections/Appearance';
import { Captions } from './sections/Captions';
import { Data } from './sections/Data';
import { Focus } from './sections/Focus';
import { Playback } from './sections/Playback';
import { ServersSection } from './sections/Servers';
import { Shortcuts } from './sections/Shortcuts';
import { Sites } from './sections/Sites';
import { Descriptions, Speech } from './sections/Speech';
import { TranscriptSection } from './sections/Transcript';
import './settings.css';

const SECTIONS = [
  ['appearance', Appearance],
  ['transcript', TranscriptSection],
  ['captions', Captions],
  ['descriptions', Descriptions],
  ['speech', Speech],
  ['servers', ServersSection],
  ['playback', Playback],
  ['shortcuts', Shortcuts],
  ['focus', Focus],
  ['sites', Sites],
  ['data', Data],
] as const;

export function Options(): VNode {
  useFocusRescue();
  return (
    <main class="options" tabIndex={-1}>
      <h1>{t('settings.title')}</h1>
      <p class="hint">{t('settings.intro')}</p>
      <nav aria-label={t('section.label')}>
        {SECTIONS.map(([name]) => (
          <a key={name} href={`#section-${name}`}>
            {t(`section.${name}`)}
          </a>
        ))}
      </nav>
      <SaveNotice />
      {SECTIONS.map(([name, Section]) => (
        <section key={name} id={`section-${name}`} aria-labelledby={`heading-${name}`}>
          <h2 id={`heading-${name}`}>{t(`section.${name}`)}</h2>
          <Section />
        </section>
      ))}
    </main>
  );
}
