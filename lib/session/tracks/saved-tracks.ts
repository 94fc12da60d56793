import { changesCues, editsInForce } from '@/lib/core/editing/history';
import type { TrackInfo } from '@/lib/core/tracks/track';
import { swallow } from '@/lib/core/util/log';
import { parseBytes } from '@/lib/session/parsing/parse-bytes';
import type { Attachment, Original, SavedData, SavedTranscript } from '@/lib/storage/media/records';
import type { TrackOption } from './track-option';

export function trackOfAttachment({ id, name, bytes, addedAt, encoding, kind }: Attachment): TrackOption {
  return {
    id,
    label: name,
    language: '',
    kind: kind ?? 'captions',
    attachmentId: id,
    workedOnAt: addedAt,
    encoding,
    version: String(addedAt),
    read: (hints) => parseBytes(bytes, hints),
  };
}

/** The start of the id of a transcript that Sidecue has had generated. */
export const GENERATED = 'generated:';

function trackOfCopy({ cues, untimed, savedAt, job: _, ...info }: SavedTranscript): TrackOption {
  const workedOnAt = info.id.startsWith(GENERATED) ? savedAt : undefined;
  return {
    ...info,
    workedOnAt,
    isStored: true,
    version: String(savedAt),
    read: async () => ({ cues, untimed, warnings: [] }),
  };
}

/** A track's cues as they were when the user first edited them. */
export function trackOfOriginal(original: Original, info: TrackInfo): TrackOption {
  return { ...info, version: `original ${original.cues.length}`, read: async () => ({ ...original, warnings: [] }) };
}

/** The site's own comes first, since it may have been mended. */
function withCopy(track: TrackOption, copy: SavedTranscript | undefined): TrackOption {
  if (!copy) return track;
  return {
    ...track,
    read: async (...options) => (await track.read(...options).catch(swallow())) ?? trackOfCopy(copy).read(...options),
  };
}

/** The player's tracks with what the user has kept: attachments, and saved or corrected tracks that it has dropped. */
export function withSavedTracks(
  { attachments, corrections, originals, transcripts }: SavedData,
  found: readonly TrackOption[],
  isLooking: boolean,
): TrackOption[] {
  const attached = attachments
    .filter(({ isManifest }) => !isManifest)
    .toSorted((a, b) => b.addedAt - a.addedAt)
    .map(trackOfAttachment);
  const copies = new Map(transcripts.map((copy) => [copy.id, copy]));
  const isOwn = ({ id }: SavedTranscript): boolean =>
    id.startsWith(GENERATED) || (!isLooking && !found.some((track) => track.id === id));
  const dropped = transcripts.filter((copy) => copy.cues.length > 0 && isOwn(copy));
  const listed = [
    ...attached,
    ...found.map((track) => withCopy(track, copies.get(track.id))),
    ...dropped.map(trackOfCopy),
  ];
  const inForce = corrections.filter((correction) => editsInForce(correction).length > 0);
  const orphans = inForce.flatMap((correction): TrackOption[] => {
    const { id, label, language } = correction;
    const original = originals.find((other) => other.id === id);
    if (
      !original ||
      isLooking ||
      listed.some((track) => track.id === id) ||
      !editsInForce(correction).some(changesCues)
    )
      return [];
    return [trackOfOriginal(original, { id, label, language, kind: 'captions' })];
  });
  return [...listed, ...orphans].map((track) => {
    const changedAt = inForce.find(({ id }) => id === track.id)?.changedAt;
    return changedAt ? { ...track, workedOnAt: Math.max(changedAt, track.workedOnAt ?? 0) } : track;
  });
}
