import type { TrackContent } from '@/lib/core/tracks/track';
import type { Route } from '@/lib/session/frames/listing';
import type { TabSession } from '@/lib/session/tab/tab-session';
import type { TrackOption } from '../track-option';
import { optionOf, type TrackListing } from './listing';

export function driverListing(tab: TabSession, { id: playerId, frameId, embed, trackList }: Route): TrackListing {
  const fetch = tab.fetchAs(frameId);
  const tracks = trackList.tracks.map(({ url, ...info }): TrackOption => {
    const read = (): Promise<TrackContent> => tab.request(frameId, 'readTrack', { playerId, trackId: info.id });
    // A reloaded page has new routes, and perhaps new captions at the old URL.
    const option = optionOf(url ? { ...info, url } : { ...info, read }, `${playerId} ${info.revision}`, fetch);
    return { ...option, read: async (...options) => ({ isKnownToPage: true, ...(await option.read(...options)) }) };
  });
  return { ...trackList, source: embed ? 'messages' : 'inside', tracks };
}
