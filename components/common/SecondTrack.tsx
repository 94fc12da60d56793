import type { VNode } from 'preact';
import { t } from '@/lib/platform/i18n/messages';
import type { TranscriptSession } from '@/lib/session/tracks/transcript-session';
import { TrackPicker } from './TrackPicker';

export function SecondTrack({ transcript }: { transcript: TranscriptSession }): VNode {
  return (
    <div class="field">
      <span aria-hidden="true">{t('tools.secondTrack')}</span>
      <TrackPicker
        label={t('tools.secondTrack')}
        tracks={transcript.tracks.value.filter(({ id }) => id !== transcript.track.value?.id)}
        chosen={transcript.second.track.value}
        isOptional
        onChoose={(secondTrackId) => transcript.choose({ secondTrackId })}
      />
    </div>
  );
}
