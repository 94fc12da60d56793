import type { Edit } from '@/lib/core/editing/history';
import { applyEdits } from '@/lib/core/editing/history';
import type { Cue } from '@/lib/core/transcript/model';
import type { Original } from '@/lib/storage/media/records';
import type { TrackOption } from './track-option';

/** Whether cues are still being added to the track as playback reaches them. */
export function isGrowing({ partial, isStored }: TrackOption): boolean {
  return Boolean(partial && !isStored);
}

/** Edits apply to the cues as they were at the first edit. Pass `current` for a growing track, to keep its newer cues. */
export function editedCues(original: Original, edits: readonly Edit[], current: readonly Cue[] = []): Cue[] {
  const lastStart = original.cues.at(-1)?.start ?? 0;
  return applyEdits([...original.cues, ...current.filter(({ start }) => start > lastStart)], edits);
}
