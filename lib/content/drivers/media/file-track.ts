import type { Lead } from '@/lib/core/leads/lead';
import type { FoundTrack } from '@/lib/core/tracks/track';
import { type TrackFields, trackInfo } from '@/lib/core/tracks/track-fields';
import { namesOtherText } from '@/lib/core/transcript/likeness/names';
import { stableUrl } from '@/lib/core/urls/media-key';
import { trackDigest } from '@/lib/core/util/hash';
import { labelOf, urlOf } from '@/lib/core/util/untrusted';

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

export function trackOfElement(element: HTMLTrackElement): FoundTrack | undefined {
  const { kind, label, srclang, default: isDefault } = element;
  // The `src` property would turn an empty attribute into the page's own URL.
  return fileTrack(element.getAttribute('src')?.trim(), { kind, label, language: srclang, isDefault });
}

/** A custom element may take `<track>` children in place of its media element, and load them itself. */
export function tracksBeside(media: Element, box: Element): FoundTrack[] {
  const elements = box === media ? [] : [...box.querySelectorAll('track')];
  return elements
    .filter((element) => !element.closest('video,audio'))
    .flatMap((element) => trackOfElement(element) ?? []);
}

/** Some players keep their subtitles in a metadata track, so that the browser does not draw them. */
export function metadataLeadsOf(media: Element): Lead[] {
  return [...media.querySelectorAll('track')]
    .filter(({ kind, src, label }) => kind === 'metadata' && /^https?:/.test(src) && !namesOtherText(label))
    .map(({ src, label, srclang }) => ({
      url: src,
      label: labelOf(label),
      language: labelOf(srclang),
      origin: 'player',
    }));
}
