import type { TrackContent, TrackInfo } from '@/lib/core/tracks/track';
import type { TrackList } from '@/lib/protocol/player';
import type { FrameFetch } from '@/lib/session/fetching/frame-fetch';
import { readContent } from '../read-content';
import type { TrackOption } from '../track-option';

/** What one source knows of a player's tracks. */
export interface TrackListing extends Omit<TrackList, 'tracks'> {
  /** For diagnostics. */
  source: string;
  tracks: TrackOption[];
  isLive?: boolean;
}

export function optionOf(
  track: TrackInfo,
  version: string,
  fetch: FrameFetch,
  content: () => TrackContent | Promise<TrackContent>,
): TrackOption {
  return {
    ...track,
    version,
    read: async (hints) => readContent(await content(), fetch, { ...hints, language: track.language }),
  };
}
