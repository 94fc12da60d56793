import type { FoundTrack } from '@/lib/core/tracks/track';
import type { TrackFields } from '@/lib/core/tracks/track-fields';
import { trackInfo } from '@/lib/core/tracks/track-fields';
import { stableUrl } from '@/lib/core/urls/media-key';
import { urlOf } from '@/lib/core/util/untrusted';

/** A short stand-in for an address, which may be a whole file in a data URL. */
function digest(text: string): string {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return `${text.length}-${hash >>> 0}`;
}

/** The track at an address. Its id is the same whoever names it, and on each visit, since corrections hang on it. */
export function fileTrack(source: unknown, fields: TrackFields): FoundTrack | undefined {
  const url = urlOf(source, document.baseURI)?.href;
  const info = url && trackInfo(`file:${digest(stableUrl(url))}`, fields);
  return url && info ? { ...info, read: () => ({ url }) } : undefined;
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
