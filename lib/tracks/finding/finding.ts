import type { TrackContent, TrackInfo, TrackList } from '@/lib/players/contract';
import type { FrameFetch } from '@/lib/sources/frame-fetch';
import { readContent } from '@/lib/sources/read-content';
import type { TrackOption } from '@/lib/sources/track-option';

/** What one source knows of a player's tracks. */
export interface Finding extends Omit<TrackList, 'tracks'> {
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
