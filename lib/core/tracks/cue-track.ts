import { type CueIndex, indexOfCues } from '@/lib/core/timeline/cue-index';
import type { Cue } from '@/lib/core/transcript/model';

/** A track's cues as the user sees them, with edits and timing applied. */
export interface CueTrack {
  cues: readonly Cue[];
  language: string;
  /**
   * The page could read these very words itself. Anything else, such as the user's own file, must not show in its DOM.
   */
  isKnownToPage?: boolean;
}

export function cueIndexOf(track: CueTrack | null): CueIndex {
  return indexOfCues(track?.cues);
}

export function activeCues(track: CueTrack | null, time: number): Cue[] {
  return cueIndexOf(track)
    .activeAt(time)
    .flatMap((index) => track?.cues[index] ?? []);
}
