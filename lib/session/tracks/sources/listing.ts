import type { FoundTrack, TrackOrigin } from '@/lib/core/tracks/track';
import type { TrackList } from '@/lib/protocol/player';
import type { FrameFetch } from '@/lib/session/fetching/frame-fetch';
import type { FoundTitles } from '@/lib/session/tab/player-view';
import { readContent } from '../read-content';
import type { TrackOption } from '../track-option';

/** What one source knows of a player's tracks. */
export interface TrackListing extends Omit<TrackList, 'tracks'> {
  /** The source's name, for diagnostics. */
  source: string;
  tracks: TrackOption[];
  isLive?: boolean;
  /** The source may have tracks if the user lets it download a whole file of this size, or of unknown size if 0. */
  wholeFileBytes?: number;
  /** What the source calls the media. */
  titles?: FoundTitles;
}

/** Marks the tracks that have no origin of their own. */
export function withOrigin(origin: TrackOrigin, listing: TrackListing | undefined): TrackListing[] {
  return listing ? [{ ...listing, tracks: listing.tracks.map((track) => ({ origin, ...track })) }] : [];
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
