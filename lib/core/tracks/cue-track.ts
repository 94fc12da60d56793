import type { CueIndex } from '@/lib/core/timeline/cue-index';
import { indexOfCues } from '@/lib/core/timeline/cue-index';
import type { Cue } from '@/lib/core/transcript/model';

/** A track as the user has it, with edits and timing. */
export interface CueTrack {
  cues: readonly Cue[];
  language: string;
}

export function cueIndexOf(script: CueTrack | null): CueIndex {
  return indexOfCues(script?.cues);
}

export function activeCues(script: CueTrack | null, time: number): Cue[] {
  return cueIndexOf(script)
    .activeAt(time)
    .flatMap((at) => script?.cues[at] ?? []);
}
