import type { VNode } from 'preact';
import { explain, t } from '@/lib/platform/i18n/messages';
import { TimedList } from '../chapters/TimedList';
import type { ControlProps } from '../controls/control-props';
import { TrackPicker } from '../transcript/TrackPicker';

export function Metadata({ panel, player }: ControlProps): VNode | null {
  const { transcript } = panel;
  const { track, content: reading, fault } = transcript.metadata;
  if (transcript.metadataTracks.value.length === 0) return null;
  return (
    <section>
      <h2>{t('trackKind.metadata')}</h2>
      <div class="field">
        <span aria-hidden="true">{t('access.metadataTrack')}</span>
        <TrackPicker
          label={t('access.metadataTrack')}
          tracks={transcript.metadataTracks.value}
          chosen={track.value}
          isOptional
          onChoose={(metadataId) => transcript.choose({ metadataId })}
        />
      </div>
      {fault.value && <p class="field-error">{explain(fault.value)}</p>}
      {reading.value && (
        <TimedList
          panel={panel}
          player={player}
          script={{ cues: reading.value.cues, language: track.value?.language ?? '' }}
          label={t('trackKind.metadata')}
        />
      )}
    </section>
  );
}
