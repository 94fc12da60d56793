import type { FoundTrack } from '@/lib/core/tracks/track';
import type { TrackList } from '@/lib/protocol/player';
import type { FrameFetch } from '@/lib/session/fetching/frame-fetch';
import { readContent } from '../read-content';
import type { TrackOption } from '../track-option';

/** What one source knows of a player's tracks. */
export interface TrackListing extends Omit<TrackList, 'tracks'> {
  /** The source's name, for diagnostics. */
  source: string;
  tracks: TrackOption[];
  isLive?: boolean;
}

export function optionOf(track: FoundTrack, version: string, fetch: FrameFetch): TrackOption {
  return {
    ...track,
    version,
    async read(hints) {
      const content = track.read ? await track.read() : { url: track.url };
      return readContent(content, fetch, { ...hints, language: track.language });
    },
  };
}
