import type { VNode } from 'preact';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import { t } from '@/lib/platform/i18n/messages';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { CaptionChoices } from '../common/PreferenceFields';
import { SecondTrack } from '../common/SecondTrack';
import { FeatureToggle } from './FeatureToggle';

interface Props {
  transcript: TranscriptSession;
  actionTarget: PanelActionTarget;
  trackSet: LiveTrackSet;
}

export function Captioning({ transcript, actionTarget, trackSet }: Props): VNode {
  return (
    <section>
      <h2>{t('section.captions')}</h2>
      <FeatureToggle actionTarget={actionTarget} trackSet={trackSet} name="captions" />
      {actionTarget.settings().captions && (
        <>
          <CaptionChoices />
          <SecondTrack transcript={transcript} />
        </>
      )}
      <FeatureToggle actionTarget={actionTarget} trackSet={trackSet} name="readAloud" />
    </section>
  );
}
