import type { VNode } from 'preact';
import browser from 'webextension-polyfill';
import { t } from '@/lib/platform/i18n/messages';
import type { ControlProps } from '../controls/control-props';
import { toggleHelp } from '../panel/use-shortcuts';
import { CaptionChoices } from '../settings/sections/Captions';
import { SecondTrack } from '../transcript/SecondTrack';
import { Describing } from './Describing';
import { FeatureToggle } from './FeatureToggle';
import { Metadata } from './Metadata';
import { Pacing } from './Pacing';
import { Signing } from './Signing';
import './access.css';

/** The aids that work on the player itself. They go on when the panel is closed. */
export function AccessView({ panel, player }: ControlProps): VNode {
  return (
    <div class="view-body access">
      <section>
        <h2>{t('section.captions')}</h2>
        <FeatureToggle panel={panel} name="captions" />
        {panel.actionTarget.settings().captions && (
          <>
            <CaptionChoices />
            <SecondTrack transcript={panel.transcript} />
          </>
        )}
        <FeatureToggle panel={panel} name="readAloud" />
      </section>
      <Describing panel={panel} />
      <Signing panel={panel} />
      <Pacing panel={panel} player={player} />
      <Metadata panel={panel} player={player} />
      <p class="hint">{t('access.hint')}</p>
      <div class="button-row">
        <button type="button" class="button" onClick={() => toggleHelp(panel)}>
          {t('keys.title')}
        </button>
        <button type="button" class="button" onClick={() => void browser.runtime.openOptionsPage()}>
          {t('access.allSettings')}
        </button>
      </div>
    </div>
  );
}
