import { changesCues, editsInForce, NO_HISTORY, timingOf } from '@/lib/core/editing/history';
import { applyTiming } from '@/lib/core/editing/timing';
import type { TrackInfo } from '@/lib/core/tracks/track';
import type { SavedData } from '@/lib/storage/media/records';
import { editedCues, isGrowing } from './edited-content';
import { trackOfOriginal } from './saved-tracks';
import { contentVersionOf, type ParsedTrack, type TrackOption } from './track-option';

/** How to make one track from another. A label, language or kind that is left out is taken from the source. */
interface Derivation extends Partial<Pick<TrackInfo, 'label' | 'language' | 'kind' | 'translated'>> {
  /** Distinguishes this track from others derived from the same source, such as `in de`. It is part of the id. */
  name: string;
  /** Changes when `transform` would give another result for the same content. */
  version?: string;
  transform(content: ParsedTrack): ParsedTrack | Promise<ParsedTrack>;
}

/**
 * A track that is computed from another, such as a translation or a re-timed copy. It is an ordinary track: it can be
 * listed, shown, corrected, and derived from in turn. It is made again whenever its source changes.
 */
export function deriveTrack(source: TrackOption, { name, version = '', transform, ...info }: Derivation): TrackOption {
  const { label, language, kind, generated, translated, partial } = source;
  return {
    ...{ label, language, kind, generated, translated, partial },
    ...info,
    id: `${source.id} > ${name}`,
    derivedFrom: source.id,
    version: `${contentVersionOf(source)} > ${version}`,
    read: async (_hints, readSource) => ({ ...(await transform(await readSource(source))), isKnownToPage: false }),
  };
}

/** A track with the user's edits and timing applied. Derive from this track wherever those corrections should count. */
export function correctedTrack(track: TrackOption, { corrections, originals }: SavedData): TrackOption {
  const correction = corrections.find(({ id }) => id === track.id);
  const edits = editsInForce(correction ?? NO_HISTORY);
  const original = edits.some(changesCues) ? originals.find(({ id }) => id === track.id) : undefined;
  const version = `${correction?.changedAt} ${original?.cues.length}`;
  // Edits apply to the saved original, so an edited track is read again only if it is still growing.
  const source =
    original && !isGrowing(track)
      ? { ...trackOfOriginal(original, track), id: `${track.id} > original`, version }
      : track;
  const corrected = deriveTrack(source, {
    name: 'corrected',
    version,
    transform: (content) => ({
      ...content,
      cues: applyTiming(original ? editedCues(original, edits, content.cues) : content.cues, timingOf(edits)),
    }),
  });
  // The id must not change at the first edit, or what is derived from this track would lose its own corrections.
  return { ...corrected, id: `${track.id} > corrected`, derivedFrom: track.id };
}
