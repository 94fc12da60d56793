import { applyEdits, changesCues, editsInForce, NO_HISTORY, timingOf } from '@/lib/core/editing/history';
import { retimed } from '@/lib/core/editing/timing';
import { withSavedTracks } from '@/lib/session/tracks/saved-tracks';
import type { ParsedTrack } from '@/lib/session/tracks/track-option';
import type { SavedData } from '@/lib/storage/media/records';

export interface CorrectedTranscript extends Pick<ParsedTrack, 'cues' | 'untimed'> {
  id: string;
  label: string;
  language: string;
}

/** The transcripts that can be read with no page, as the user has corrected them. */
export async function transcriptsIn(saved: SavedData): Promise<CorrectedTranscript[]> {
  const reading = withSavedTracks(saved, [], false).map(async ({ id, label, language, encoding, read }) => {
    const edits = editsInForce(saved.corrections.find((other) => other.id === id) ?? NO_HISTORY);
    const original = edits.some(changesCues) ? saved.originals.find((other) => other.id === id) : undefined;
    const source = original ?? (await read({ encoding }).catch(() => undefined));
    if (!source) return [];
    const cues = retimed(original ? applyEdits(original.cues, edits) : source.cues, timingOf(edits));
    return [{ id, label, language, cues, untimed: source.untimed }];
  });
  return (await Promise.all(reading)).flat();
}
