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

function optionsOf(tracks: readonly TrackOption[]): VNode[] {
  const names = numberRepeats(tracks.map(nameOf));
  return tracks.map(({ id }, index) => (
    <option key={id} value={id}>
      {names[index]}
    </option>
  ));
}

export function TrackPicker({ transcript }: { transcript: TranscriptSession }): VNode {
  const tracks = transcript.tracks.value;
  const translations = tracks.filter(({ translated }) => translated);
  return (
    <select
      class="track-picker"
      aria-label={t('transcript.track')}
      disabled={tracks.length === 0}
      value={transcript.track.value?.id ?? ''}
      onChange={({ currentTarget }) => transcript.chooseTrack(currentTarget.value)}
    >
      {!transcript.track.value && <option value="">{t('transcript.noTrack')}</option>}
      {optionsOf(tracks.filter(({ translated }) => !translated))}
      {translations.length > 0 && <optgroup label={t('transcript.translations')}>{optionsOf(translations)}</optgroup>}
    </select>
  );
}
