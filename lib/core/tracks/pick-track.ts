import { primaryLanguage } from '@/lib/core/util/languages';
import type { TrackInfo } from './track';

export function isSpeech({ kind }: TrackInfo): boolean {
  return kind === 'captions' || kind === 'subtitles';
}

type Pickable = TrackInfo & { workedOnAt?: number };

function languageRank(language: string, wanted: readonly string[]): [number, number] {
  const position = wanted.findIndex((tag) => primaryLanguage(tag) === primaryLanguage(language));
  const isExact = wanted[position]?.toLowerCase() === language.toLowerCase();
  return [position < 0 ? wanted.length : position, Number(!isExact)];
}

/** Lower is better, and earlier criteria outweigh later ones. */
function rank(track: Pickable, wanted: readonly string[]): number[] {
  const [language, region] = languageRank(track.language, wanted);
  return [
    !isSpeech(track),
    -(track.workedOnAt ?? 0),
    language,
    track.onPage,
    track.partial,
    track.generated,
    region,
    !track.isDefault,
  ].map((value) => Number(value ?? 0));
}

/** The track to show first: what the user last worked on, then speech in their language, whole and written. */
export function pickTrack<Track extends Pickable>(
  tracks: readonly Track[],
  wanted: readonly string[],
  only?: TrackInfo['kind'],
): Track | undefined {
  const compare = (a: Track, b: Track): number => {
    const other = rank(b, wanted);
    return rank(a, wanted).reduce((order, value, index) => order || value - (other[index] ?? 0), 0);
  };
  return tracks
    .filter(({ derivedFrom, kind }) => !derivedFrom && (only ? kind === only : kind !== 'chapters'))
    .sort(compare)[0];
}
