import type { VNode } from 'preact';
import { isSpeech } from '@/lib/core/tracks/pick-track';
import { groupBy } from '@/lib/core/util/group-by';
import { languageName } from '@/lib/core/util/languages';
import { t, uiLanguage } from '@/lib/platform/i18n/messages';
import type { TrackOption } from '@/lib/session/tracks/track-option';
import { numberRepeats } from './number-repeats';

interface Props {
  label: string;
  tracks: readonly TrackOption[];
  chosen: TrackOption | undefined;
  /** Whether "No track" can be chosen. */
  isOptional?: boolean;
  onChoose(id: string): void;
}

function nameOf(track: TrackOption): string {
  if (track.onPage) return track.label || t('transcript.onPage');
  const kindName = t(`trackKind.${track.kind}`);
  const name =
    track.label || languageName(track.language, uiLanguage()) || (track.isUntimed ? t('transcript.onPage') : kindName);
  if (track.isForced && !/forced/i.test(name)) return t('transcript.trackOfKind', name, t('transcript.forced'));
  return isSpeech(track) || name.toLowerCase().includes(kindName.toLowerCase())
    ? name
    : t('transcript.trackOfKind', name, kindName);
}

function optionsOf(tracks: readonly TrackOption[]): VNode[] {
  const names = numberRepeats(tracks.map(nameOf));
  return tracks.map(({ id }, index) => (
    <option key={id} value={id}>
      {names[index]}
    </option>
  ));
}

export function TrackPicker({ label, tracks, chosen, isOptional, onChoose }: Props): VNode {
  const translations = tracks.filter(({ translated }) => translated);
  const originals = tracks.filter(({ translated }) => !translated);
  const byOrigin = groupBy(optionsOf(originals), ({ key }) => originals.find(({ id }) => id === key)?.origin ?? 'user');
  return (
    <select
      aria-label={label}
      disabled={tracks.length === 0}
      value={chosen?.id ?? ''}
      onChange={({ currentTarget }) => onChoose(currentTarget.value)}
    >
      {(isOptional || !chosen) && <option value="">{t('transcript.noTrack')}</option>}
      {[...byOrigin].map(([origin, options]) => (
        <optgroup key={origin} label={t(`trackOrigin.${origin}`)}>
          {options}
        </optgroup>
      ))}
      {translations.length > 0 && <optgroup label={t('transcript.translations')}>{optionsOf(translations)}</optgroup>}
    </select>
  );
}
