import type { VNode } from 'preact';
import type { Attacher } from '@/lib/pages/panel/attacher';
import { attachDescribedUrl } from '@/lib/pages/panel/own-versions';
import type { PanelActionTarget } from '@/lib/pages/panel/panel-action-target';
import { explain, t } from '@/lib/platform/i18n/messages';
import { isAllowedAt } from '@/lib/session/tracks/allowed-origins';
import type { LiveTrackSet } from '@/lib/session/tracks/track-set';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { Confirm } from '../common/Confirm';
import { FileButton } from '../common/FileButton';
import { DescriptionChoices } from '../common/PreferenceFields';
import { TrackPicker } from '../common/TrackPicker';
import { useOutcome } from '../common/use-outcome';
import { FeatureToggle } from './FeatureToggle';
import { RemoveButton, UrlForm, UseHere } from './UrlForm';

interface Props {
  transcript: TranscriptSession;
  attacher: Attacher;
  actionTarget: PanelActionTarget;
  trackSet: LiveTrackSet;
}

export function Describing({ transcript, attacher, actionTarget, trackSet }: Props): VNode {
  const [attempt, outcome] = useOutcome();
  const tracks = transcript.tracks.value.filter(({ kind }) => kind === 'descriptions');
  const { track, fault } = transcript.descriptions;
  const attachmentId = track.value?.attachmentId;
  const { describedAddress, describedOrigins } = transcript.choices.value;

  const openFile = async (file: File): Promise<void> => {
    await attacher.openDescriptions(file);
    actionTarget.prefer('descriptions', true);
  };
  const attachUrl = (typed: string): void => {
    attachDescribedUrl(transcript, typed, actionTarget.url());
    actionTarget.prefer('describedVersion', true);
  };

  return (
    <section>
      <h2>{t('access.describing')}</h2>
      <FeatureToggle actionTarget={actionTarget} trackSet={trackSet} name="descriptions" />
      {actionTarget.settings().descriptions && <DescriptionChoices />}
      {tracks.length > 0 && (
        <div class="field">
          <span aria-hidden="true">{t('access.descriptionsTrack')}</span>
          <TrackPicker
            label={t('access.descriptionsTrack')}
            tracks={tracks}
            chosen={track.value}
            onChoose={(descriptionsId) => transcript.choose({ descriptionsId })}
          />
        </div>
      )}
      {fault.value && <p class="field-error">{explain(fault.value)}</p>}
      <FeatureToggle actionTarget={actionTarget} trackSet={trackSet} name="describedVersion" />
      {describedAddress && !isAllowedAt(actionTarget.url(), describedOrigins) && (
        <UseHere name={describedAddress} onUse={() => attachUrl(describedAddress)} />
      )}
      <details>
        <summary>{t('access.ownDescriptions')}</summary>
        <FileButton label={t('access.descriptionsFile')} onFile={(file) => attempt(() => openFile(file))} />
        {attachmentId && (
          <Confirm
            label={t('add.remove', track.value?.label ?? '')}
            confirmation={t('add.confirmRemoval')}
            onConfirm={() => void attacher.remove(attachmentId)}
          />
        )}
        <UrlForm
          label={t('access.describedAddress')}
          action={t('access.useDescribed')}
          onUrl={(typed) => attempt(() => attachUrl(typed))}
        />
        {describedAddress && (
          <RemoveButton name={describedAddress} onRemove={() => transcript.choose({ describedAddress: undefined })} />
        )}
        {outcome}
      </details>
    </section>
  );
}
