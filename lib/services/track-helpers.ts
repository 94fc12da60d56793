/** Helpers for `listTracks`. Each returns a list of one track, or an empty list if the track cannot be used. */

import type { FoundTrack, TrackContent } from '@/lib/core/tracks/track';
import type { TrackFields } from '@/lib/core/tracks/track-fields';
import { trackInfo } from '@/lib/core/tracks/track-fields';
import { urlOf } from '@/lib/core/util/untrusted';

/** A track whose content comes from the service's API, in the service's own format. */
export function trackOf(id: string, fields: TrackFields, read: () => Promise<TrackContent>): FoundTrack[] {
  const info = trackInfo(id, { kind: 'captions', ...fields });
  return info ? [{ ...info, read }] : [];
}

/** A track that is a caption file. Signed URLs change between visits, so the track's id leaves out the query. */
export function trackAt(source: unknown, base: URL, fields: TrackFields): FoundTrack[] {
  const url = urlOf(source, base);
  const info = url && trackInfo(`${url.pathname} ${fields.language}`, { kind: 'captions', ...fields });
  return url && info ? [{ ...info, url: url.href }] : [];
}
