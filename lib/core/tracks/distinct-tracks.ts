import { primaryLanguage } from '@/lib/core/util/languages';
import { isSpeech } from './pick-track';
import type { TrackInfo } from './track';

/** Whether two tracks probably hold the same text. Derived, on-page and attached tracks never count as duplicates. */
function isSameText(a: TrackInfo, b: TrackInfo): boolean {
  if (a.derivedFrom || b.derivedFrom || a.onPage || b.onPage || 'attachmentId' in a || 'attachmentId' in b)
    return false;
  if (!a.isUntimed !== !b.isUntimed) return false;
  if (a.kind !== b.kind && !(isSpeech(a) && isSpeech(b))) return false;
  if (a.kind === 'chapters' || (a.sample && a.sample === b.sample)) return true;
  // A player's own partial copy of a forced track is not marked as forced, so only its label identifies it.
  if (!a.isForced !== !b.isForced) return Boolean((a.partial || b.partial) && a.label) && a.label === b.label;
  if (!a.language || !b.language) return a.label === b.label;
  return primaryLanguage(a.language) === primaryLanguage(b.language);
}

/** A track, followed by its twins: the same text from other sources, to fall back on. */
export type Twins<Track> = [Track, ...Track[]];

/**
 * Merges the track lists of several sources. A whole track replaces a partial one, and a later source adds only what
 * the earlier sources lack. Twins are matched one to one, so that a second track in a language is not lost.
 */
export function distinctTracks<Track extends TrackInfo>(sources: readonly (readonly Track[])[]): Twins<Track>[] {
  const whole: Twins<Track>[] = [];
  for (const source of sources) {
    const unmatched = [...whole];
    for (const track of source.filter(({ partial }) => !partial)) {
      const twins = twinsOf(track, unmatched);
      if (twins) unmatched.splice(unmatched.indexOf(twins), 1);
      if (twins) twins.push(track);
      else whole.push([track]);
    }
  }
  const partial: Twins<Track>[] = [];
  for (const track of sources.flat().filter(({ partial }) => partial)) {
    const twins = twinsOf(track, whole);
    if (twins) twins.push(track);
    else partial.push([track]);
  }
  return [...whole, ...partial];
}

/** Of several tracks in a language, the one with the same label is the twin. */
function twinsOf<Track extends TrackInfo>(track: Track, groups: readonly Twins<Track>[]): Twins<Track> | undefined {
  const alike = groups.filter(([first]) => isSameText(track, first));
  return alike.find(([first]) => first.label === track.label) ?? alike[0];
}
