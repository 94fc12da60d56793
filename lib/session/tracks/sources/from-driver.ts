import type { Route } from '@/lib/session/frames/listing';
import type { TabSession } from '@/lib/session/tab/tab-session';
import { optionOf, type TrackListing } from './listing';

export function driverListing(tab: TabSession, { id: playerId, frameId, embed, trackList }: Route): TrackListing {
  const fetch = tab.fetchAs(frameId);
  const tracks = trackList.tracks.map((track) =>
    // A reloaded page has new routes, and perhaps new captions at the old address.
    optionOf(track, `${playerId} ${track.revision}`, fetch, () =>
      tab.request(frameId, 'readTrack', { playerId, trackId: track.id }),
    ),
  );
  return { ...trackList, source: embed ? 'messages' : 'inside', tracks };
}
