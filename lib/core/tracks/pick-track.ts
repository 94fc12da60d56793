import { primaryLanguage } from '@/lib/core/util/languages';
import type { TrackInfo } from './track';

export function isSpeech({ kind }: TrackInfo): boolean {
  return kind === 'captions' || kind === 'subtitles';
}

/** `workedOnAt` is when the user last worked on the track, in epoch milliseconds. */
type Pickable = TrackInfo & { workedOnAt?: number };

/** The language's position among the wanted ones, and then 0 if the whole tag matches or 1 if not. */
function languageRank(language: string, wanted: readonly string[]): [language: number, region: number] {
  const position = wanted.findIndex((tag) => primaryLanguage(tag) === primaryLanguage(language));
  const isExact = wanted[position]?.toLowerCase() === language.toLowerCase();
  return [position < 0 ? wanted.length : position, Number(!isExact)];
}

/** Lower is better, and earlier criteria outweigh later ones. */
function rank(track: Pickable, wanted: readonly string[]): number[] {
  const [language, region] = languageRank(track.language, wanted);
  return [
    !isSpeech(track),
    track.isForced,
    track.isUntimed,
    -(track.workedOnAt ?? 0),
    language,
    track.onPage,
    track.partial,
    // Among unwanted languages, the default is likely to be the spoken one.
    language === wanted.length && !track.isDefault,
    track.generated,
    region,
    !track.isDefault,
  ].map((value) => Number(value ?? 0));
}

/**
 * The track to show first: the one that the user last worked on, or else captions in a wanted language, preferring
 * whole tracks to partial ones and written to generated. A forced track is nearly empty, so it comes after all other
 * speech. `onlyKind` limits the choice to one kind of track.
 */
export function pickTrack<Track extends Pickable>(
  tracks: readonly Track[],
  wanted: readonly string[],
  onlyKind?: TrackInfo['kind'],
): Track | undefined {
  const compare = (a: Track, b: Track): number => {
    const rankOfB = rank(b, wanted);
    const differences = rank(a, wanted).map((value, index) => value - (rankOfB[index] ?? 0));
    return differences.find((difference) => difference !== 0) ?? 0;
  };
  return tracks
    .filter(({ derivedFrom, kind }) => !derivedFrom && (onlyKind ? kind === onlyKind : kind !== 'chapters'))
    .sort(compare)[0];
}
