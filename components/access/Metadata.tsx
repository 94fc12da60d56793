import type { VNode } from 'preact';
import type { PlayerCommands } from '@/lib/pages/panel/player-commands';
import { explain, t } from '@/lib/platform/i18n/messages';
import type { PlayerView } from '@/lib/session/tab/player-view';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { TimedList } from '../common/TimedList';
import { TrackPicker } from '../common/TrackPicker';

interface Props {
  player: PlayerView;
  commands: PlayerCommands;
  transcript: TranscriptSession;
}

export function Metadata({ player, commands, transcript }: Props): VNode | null {
  const { track, content, fault } = transcript.metadata;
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
      {content.value && (
        <TimedList
          commands={commands}
          player={player}
          track={{ cues: content.value.cues, language: track.value?.language ?? '' }}
          label={t('trackKind.metadata')}
        />
      )}
    </section>
  );
}
