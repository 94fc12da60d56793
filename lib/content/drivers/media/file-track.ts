import type { FoundTrack } from '@/lib/core/tracks/track';
import type { TrackFields } from '@/lib/core/tracks/track-fields';
import { trackInfo } from '@/lib/core/tracks/track-fields';
import { stableUrl } from '@/lib/core/urls/media-key';
import { trackDigest } from '@/lib/core/util/hash';
import { urlOf } from '@/lib/core/util/untrusted';

/** A listing is sent with every report of its player, so a longer URL is sent only when its track is read. */
const MAX_LISTED_URL_LENGTH = 4000;

/**
 * The track at a URL. Its id is the same wherever the URL was found, and on every visit, since the user's corrections
 * are stored under that id.
 */
export function fileTrack(source: unknown, fields: TrackFields): FoundTrack | undefined {
  const url = urlOf(source, document.baseURI)?.href;
  const info = url && trackInfo(`file:${trackDigest(stableUrl(url))}`, fields);
  if (!url || !info) return undefined;
  return url.length <= MAX_LISTED_URL_LENGTH ? { ...info, url } : { ...info, read: () => ({ url }) };
}

export function trackOfElement({
  src,
  kind,
  label,
  srclang,
  default: isDefault,
}: HTMLTrackElement): FoundTrack | undefined {
  return fileTrack(src, { kind, label, language: srclang, isDefault });
}
