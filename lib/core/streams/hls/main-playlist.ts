import { Failure } from '@/lib/core/util/failure';
import { labelOf } from '@/lib/core/util/untrusted';
import { MAX_SEGMENTS, MAX_TRACKS, resolve } from '../resource';
import type { StreamTrack } from '../stream';
import { attributesOf, type Playlist, tagsOf, type Variables } from './tags';

interface Rendition extends Omit<StreamTrack, 'read'> {
  address: string;
}

export interface MainPlaylist {
  /** The playlists of the media itself, one for each quality. */
  variants: string[];
  subtitles: Rendition[];
  parts: string[];
  variables: Variables;
}

export function isMainPlaylist({ text }: Playlist): boolean {
  return text.includes('#EXT-X-STREAM-INF:');
}

export function parseMainPlaylist(playlist: Playlist): MainPlaylist {
  const variants: string[] = [];
  const subtitles = new Map<string, Rendition>();
  const parts = new Set<string>();
  const variables: Variables = new Map();
  for (const { name, value } of tagsOf(playlist, variables)) {
    const namesPlaylist = name === 'EXT-X-MEDIA' || name === 'EXT-X-I-FRAME-STREAM-INF';
    const attributes = namesPlaylist ? attributesOf(value) : {};
    const reference = name === 'URI' ? value : attributes.URI;
    if (!reference || !URL.canParse(reference, playlist.address)) continue;
    const address = resolve(reference, playlist.address);
    parts.add(address);
    if (name === 'URI') variants.push(address);
    if (attributes.TYPE === 'SUBTITLES') {
      // A track is listed again in the group of each mirror or quality.
      const rendition = renditionOf(attributes, address);
      if (!subtitles.has(rendition.id)) subtitles.set(rendition.id, rendition);
    }
    if (subtitles.size > MAX_TRACKS || parts.size + variants.length > MAX_SEGMENTS)
      throw new Failure('tooManySegments');
  }
  return { variants, subtitles: [...subtitles.values()], parts: [...parts], variables };
}

function renditionOf(attributes: Partial<Record<string, string>>, address: string): Rendition {
  const label = labelOf(attributes.NAME);
  const language = labelOf(attributes.LANGUAGE);
  const kind = attributes.CHARACTERISTICS?.includes('describes-music-and-sound') ? 'captions' : 'subtitles';
  const id = [language, kind, label, ...(attributes.FORCED === 'YES' ? ['forced'] : [])].join(':');
  return { id, label, language, kind, isDefault: attributes.DEFAULT === 'YES', address };
}
