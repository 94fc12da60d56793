import { changesCues, editsInForce } from '@/lib/editing/history';
import { readBytes } from '@/lib/sources/read-bytes';
import type { TrackOption } from '@/lib/sources/track-option';
import type { Kept } from '@/lib/storage/database';
import type { Attachment } from '@/lib/storage/records';

export function trackOfAttachment({ id, name, bytes, addedAt, encoding, kind }: Attachment): TrackOption {
  return {
    id,
    label: name,
    language: '',
    kind: kind ?? 'captions',
    attachmentId: id,
    keptAt: addedAt,
    encoding,
    version: String(addedAt),
    read: (hints) => readBytes(bytes, hints),
  };
}

/** The player's tracks with what the user has kept: attachments, and corrected tracks that the player has dropped. */
export function keptTracks(
  { attachments, corrections, originals }: Kept,
  found: readonly TrackOption[],
  isLooking: boolean,
): TrackOption[] {
  const attached = attachments
    .filter(({ isManifest }) => !isManifest)
    .toSorted((a, b) => b.addedAt - a.addedAt)
    .map(trackOfAttachment);
  const listed = [...attached, ...found];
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
    return [
      { id, label, language, kind: 'captions', version: 'kept', read: async () => ({ ...original, warnings: [] }) },
    ];
  });
  return [...listed, ...orphans].map((track) => {
    const changedAt = inForce.find(({ id }) => id === track.id)?.changedAt;
    return changedAt ? { ...track, keptAt: Math.max(changedAt, track.keptAt ?? 0) } : track;
  });
}
