import type { VNode } from 'preact';
import { attachSignFile, attachSignUrl, removeSign } from '@/lib/pages/panel/own-versions';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { t } from '@/lib/platform/i18n/messages';
import { isAllowedAt } from '@/lib/session/tracks/allowed-origins';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { ActionButton } from '../common/ActionButton';
import { FileButton } from '../common/FileButton';
import { useOutcome } from '../common/use-outcome';
import { FeatureToggle } from './FeatureToggle';
import { RemoveButton, UrlForm, UseHere } from './UrlForm';

interface Props {
  commands: PlayerCommands;
  transcript: TranscriptSession;
  actionTarget: PanelActionTarget;
  trackSet: LiveTrackSet;
}

export function Signing({ commands, transcript, actionTarget, trackSet }: Props): VNode {
  const [attempt, outcome] = useOutcome();
  const ownVideo = transcript.mediaStore.saved.value?.videos[0];
  const attach = (step: () => unknown): Promise<boolean> =>
    attempt(async () => {
      await step();
      actionTarget.prefer('signLanguage', true);
    });
  const attachUrl = (typed: string): Promise<boolean> =>
    attach(() => attachSignUrl(transcript, typed, actionTarget.url()));
  return (
    <section>
      <h2>{t('action.signLanguage')}</h2>
      <FeatureToggle actionTarget={actionTarget} trackSet={trackSet} name="signLanguage" />
      {actionTarget.settings().signLanguage && trackSet.parts.value.sign && (
        <div class="button-row">
          <ActionButton commands={commands} action="signCorner" />
          <ActionButton commands={commands} action="signSize" />
        </div>
      )}
      {ownVideo && !isAllowedAt(actionTarget.url(), ownVideo.origins) && (
        <UseHere name={ownVideo.name} onUse={() => attachUrl(ownVideo.name)} />
      )}
      <details>
        <summary>{t('access.ownSign')}</summary>
        <FileButton
          label={t('access.signFile')}
          accept="video/*"
          onFile={(file) => attach(() => attachSignFile(transcript, file))}
        />
        <UrlForm label={t('access.signAddress')} action={t('access.useSign')} onUrl={attachUrl} />
        {ownVideo && <RemoveButton name={ownVideo.name} onRemove={() => removeSign(transcript)} />}
        {outcome}
      </details>
    </section>
  );
}
