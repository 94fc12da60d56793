import { primaryLanguage } from '@/lib/core/util/languages';
import { isSpeech } from './pick-track';
import type { TrackInfo } from './track';

/** Whether two tracks probably hold the same text. Derived, on-page and attached tracks never count as duplicates. */
function isSameText(a: TrackInfo, b: TrackInfo): boolean {
  if (a.derivedFrom || b.derivedFrom || a.onPage || b.onPage || 'attachmentId' in a || 'attachmentId' in b)
    return false;
  if (a.kind !== b.kind && !(isSpeech(a) && isSpeech(b))) return false;
  if (a.kind === 'chapters') return true;
  // A player's own partial copy of a forced track is not marked as forced, so only its label identifies it.
  if (!a.isForced !== !b.isForced) return Boolean((a.partial || b.partial) && a.label) && a.label === b.label;
  if (!a.language || !b.language) return a.label === b.label;
  return primaryLanguage(a.language) === primaryLanguage(b.language);
}

/**
 * Merges the track lists of several sources. A whole track replaces a partial one, and a later source adds only what
 * the earlier sources lack. Duplicates are matched one to one, so that a second track in a language is not lost.
 */
export function distinctTracks<Track extends TrackInfo>(sources: readonly (readonly Track[])[]): Track[] {
  const whole: Track[] = [];
  for (const source of sources) {
    const unmatched = [...whole];
    for (const track of source.filter(({ partial }) => !partial)) {
      const duplicate = unmatched.findIndex((other) => isSameText(track, other));
      if (duplicate < 0) whole.push(track);
      else unmatched.splice(duplicate, 1);
    }
  }
  const partial = sources.flat().filter((track) => track.partial && !whole.some((other) => isSameText(track, other)));
  return [...whole, ...partial];
}
