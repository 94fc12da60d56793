import type { FoundTrack, TrackContent } from '@/lib/core/tracks/track';
import type { TrackFields } from '@/lib/core/tracks/track-fields';
import { trackInfo } from '@/lib/core/tracks/track-fields';
import { urlOf } from '@/lib/core/util/untrusted';

/** For `listTracks`. Each function returns a list of one track, or an empty list if the track cannot be used. */

/** A track whose content the service's API gives in a shape of its own. */
export function trackOf(id: string, fields: TrackFields, read: () => Promise<TrackContent>): FoundTrack[] {
  const info = trackInfo(id, { kind: 'captions', ...fields });
  return info ? [{ ...info, read }] : [];
}

/** A caption file. Signed URLs change between visits, so its id is made without the query. */
export function trackAt(source: unknown, base: URL, fields: TrackFields): FoundTrack[] {
  const url = urlOf(source, base);
  const info = url && trackInfo(`${url.pathname} ${fields.language}`, { kind: 'captions', ...fields });
  return url && info ? [{ ...info, url: url.href }] : [];
}
