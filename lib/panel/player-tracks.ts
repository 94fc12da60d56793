import type { Route } from '@/lib/frames/listing';
import { type FrameFetch, frameFetch } from '@/lib/sources/frame-fetch';
import { readContent } from '@/lib/sources/read-content';
import type { TrackOption } from '@/lib/sources/track-option';
import type { TabSession } from './tab-session';

export function fetchFor(tab: TabSession, { frameId }: Route): FrameFetch {
  return frameFetch((address) => tab.request(frameId, 'fetch', { address }), tab.addressOf(frameId));
}

/** The tracks that a route's driver has found. */
export function tracksOfRoute(tab: TabSession, route: Route): TrackOption[] {
  return route.trackList.tracks.map((track) => ({
    ...track,
    // A reloaded page has new routes, and perhaps new captions at the old address.
    version: `${route.id} ${track.revision}`,
    async read(hints) {
      const content = await tab.request(route.frameId, 'readTrack', { playerId: route.id, trackId: track.id });
      return readContent(content, fetchFor(tab, route), { ...hints, language: track.language });
    },
  }));
}
