import { Failure } from '@/lib/core/util/failure';
import { labelOf } from '@/lib/core/util/untrusted';
import { MAX_SEGMENTS, MAX_TRACKS, resolveUrl } from '../resource';
import type { StreamTrack } from '../stream';
import { type HlsPlaylist, type HlsVariables, tagAttributes, tagsOf } from './tags';

interface Rendition extends Omit<StreamTrack, 'read'> {
  url: string;
}

export interface MainPlaylist {
  /** The playlists of the media itself, one for each quality. */
  variants: string[];
  subtitles: Rendition[];
  /** The URLs of all playlists that this playlist names. */
  parts: string[];
  variables: HlsVariables;
}

export function isMainPlaylist({ text }: HlsPlaylist): boolean {
  return text.includes('#EXT-X-STREAM-INF:');
}

export function parseMainPlaylist(playlist: HlsPlaylist): MainPlaylist {
  const variants: string[] = [];
  const subtitles = new Map<string, Rendition>();
  const parts = new Set<string>();
  const variables: HlsVariables = new Map();
  for (const { name, value } of tagsOf(playlist, variables)) {
    const namesPlaylist = name === 'EXT-X-MEDIA' || name === 'EXT-X-I-FRAME-STREAM-INF';
    const attributes = namesPlaylist ? tagAttributes(value) : {};
    const reference = name === 'URI' ? value : attributes.URI;
    if (!reference || !URL.canParse(reference, playlist.url)) continue;
    const url = resolveUrl(reference, playlist.url);
    parts.add(url);
    if (name === 'URI') variants.push(url);
    if (attributes.TYPE === 'SUBTITLES') {
      // A track is listed again in the group of each mirror or quality.
      const rendition = renditionOf(attributes, url);
      if (!subtitles.has(rendition.id)) subtitles.set(rendition.id, rendition);
    }
    if (subtitles.size > MAX_TRACKS || parts.size + variants.length > MAX_SEGMENTS)
      throw new Failure('tooManySegments');
  }
  return { variants, subtitles: [...subtitles.values()], parts: [...parts], variables };
}

function renditionOf(attributes: Partial<Record<string, string>>, url: string): Rendition {
  const label = labelOf(attributes.NAME);
  const language = labelOf(attributes.LANGUAGE);
  const kind = attributes.CHARACTERISTICS?.includes('describes-music-and-sound') ? 'captions' : 'subtitles';
  const isForced = attributes.FORCED === 'YES';
  const id = [language, kind, label, ...(isForced ? ['forced'] : [])].join(':');
  return { id, label, language, kind, isDefault: attributes.DEFAULT === 'YES', isForced, url };
}
