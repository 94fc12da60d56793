import { pollFor } from '@/lib/core/util/lifetime';
import { dig, stringOf } from '@/lib/core/util/untrusted';
import { queryMainWorld } from '@/lib/players/main-world/client';
import { parseTracks } from '../caption-list';
import type { CaptionUrlStrategy } from './strategy';

const TOKEN_TIMEOUT_MS = 4000;

function needsToken({ searchParams }: URL): boolean {
  return /xp[ev]/.test(searchParams.get('exp') ?? '') && !searchParams.has('pot');
}

/** Uses the URLs in the player's own track objects, which get a token a moment after the player starts. */
export const playerTracks: CaptionUrlStrategy = {
  name: 'player’s tracks',
  async urlOf({ player, videoId, track }) {
    if (!needsToken(track.url)) return track.url;
    const urlInPlayer = (): URL | undefined =>
      parseTracks(queryMainWorld(player.element, 'youTubeAudioTrackCaptions'), location.href).find(
        ({ id, url }) => id === track.id && url.searchParams.get('v') === videoId,
      )?.url;
    if (!urlInPlayer()) return undefined;
    const url = await pollFor(() => {
      const candidate = urlInPlayer();
      return candidate && !needsToken(candidate) ? candidate : undefined;
    }, TOKEN_TIMEOUT_MS);
    const client = stringOf(dig(queryMainWorld(player.element, 'youTubeConfig'), 'clientName'));
    url?.searchParams.set('c', client || 'WEB');
    return url;
  },
};
