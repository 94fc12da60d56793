import type { VNode } from 'preact';
import { t, uiLanguage } from '@/lib/i18n';
import { languageName } from '@/lib/languages';
import type { TranscriptSession } from '@/lib/panel/transcript-session';
import type { TrackOption } from '@/lib/sources/track-option';
import { numberRepeats } from '../common/number-repeats';

function nameOf({ label, language, kind }: TrackOption): string {
  const kindName = t(`trackKind.${kind}`);
  const name = label || languageName(language, uiLanguage()) || kindName;
  const isKindPlain =
    kind === 'captions' || kind === 'subtitles' || name.toLowerCase().includes(kindName.toLowerCase());
  return isKindPlain ? name : t('transcript.trackOfKind', name, kindName);
}

export function TrackPicker({ transcript }: { transcript: TranscriptSession }): VNode {
  const tracks = transcript.tracks.value;
  const names = numberRepeats(tracks.map(nameOf));
  return (
    <select
      class="track-picker"
      aria-label={t('transcript.track')}
      disabled={tracks.length === 0}
      value={transcript.track.value?.id ?? ''}
      onChange={({ currentTarget }) => transcript.chooseTrack(currentTarget.value)}
    >
      {tracks.length === 0 && <option value="">{t('transcript.noTrack')}</option>}
      {tracks.map(({ id }, index) => (
        <option key={id} value={id}>
          {names[index]}
        </option>
      ))}
    </select>
  );
}
