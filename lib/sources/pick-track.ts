import { primaryLanguage } from '@/lib/languages';
import type { TrackInfo } from '@/lib/players/contract';

export function isSpeech({ kind }: TrackInfo): boolean {
  return kind === 'captions' || kind === 'subtitles';
}

function languageRank(language: string, wanted: readonly string[]): [number, number] {
  const position = wanted.findIndex((tag) => primaryLanguage(tag) === primaryLanguage(language));
  const isExact = wanted[position]?.toLowerCase() === language.toLowerCase();
  return [position < 0 ? wanted.length : position, Number(!isExact)];
}

/** Lower is better, and earlier criteria outweigh later ones. */
function rank(track: TrackInfo, wanted: readonly string[]): number[] {
  const [language, region] = languageRank(track.language, wanted);
  return [!isSpeech(track), language, track.partial, track.generated, region, !track.isDefault].map((value) =>
    Number(value ?? 0),
  );
}

/** The track to show first: speech in the user's language, whole rather than partial, written rather than automatic. */
export function pickTrack<Track extends TrackInfo>(
  tracks: readonly Track[],
  wanted: readonly string[],
): Track | undefined {
  const compare = (a: Track, b: Track): number => {
    const other = rank(b, wanted);
    return rank(a, wanted).reduce((order, value, index) => order || value - (other[index] ?? 0), 0);
  };
  return tracks.filter(({ translated, kind }) => !translated && kind !== 'chapters').sort(compare)[0];
}
