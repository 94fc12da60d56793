import { swallow } from '@/lib/core/util/log';
import { correctedTrack } from '@/lib/session/tracks/derived-track';
import { withSavedTracks } from '@/lib/session/tracks/saved-tracks';
import { TrackCache } from '@/lib/session/tracks/track-cache';
import type { ParsedTrack } from '@/lib/session/tracks/track-option';
import type { SavedData } from '@/lib/storage/media/records';

export interface CorrectedTranscript extends Pick<ParsedTrack, 'cues' | 'untimed'> {
  id: string;
  label: string;
  language: string;
}

/** The transcripts that can be read without the media's page, with the user's corrections applied. */
export async function transcriptsIn(saved: SavedData): Promise<CorrectedTranscript[]> {
  const cache = new TrackCache();
  const transcripts = withSavedTracks(saved, [], false).map(async (track) => {
    const { id, label, language } = track;
    const content = await cache.read('', correctedTrack(track, saved)).catch(swallow());
    return content ? [{ id, label, language, cues: content.cues, untimed: content.untimed }] : [];
  });
  return (await Promise.all(transcripts)).flat();
}
