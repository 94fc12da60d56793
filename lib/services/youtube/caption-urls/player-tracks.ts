import { pollFor } from '@/lib/core/util/lifetime';
import { dig, stringOf } from '@/lib/core/util/untrusted';
import { askPage } from '@/lib/players/main-world/client';
import { parseTracks } from '../caption-list';
import type { CaptionRoute } from './strategy';

const TOKEN_WAIT = 4000;

function needsToken({ searchParams }: URL): boolean {
  return /xp[ev]/.test(searchParams.get('exp') ?? '') && !searchParams.has('pot');
}

/** The player adds a token to its own track objects, a moment after it starts. */
export const playerTracks: CaptionRoute = {
  name: 'player’s tracks',
  async addressOf({ player, videoId, track }) {
    if (!needsToken(track.address)) return track.address;
    const own = (): URL | undefined =>
      parseTracks(askPage(player.element, 'youTubeAudioTrackCaptions'), location.href).find(
        ({ id, address }) => id === track.id && address.searchParams.get('v') === videoId,
      )?.address;
    if (!own()) return undefined;
    const address = await pollFor(() => {
      const candidate = own();
      return candidate && !needsToken(candidate) ? candidate : undefined;
    }, TOKEN_WAIT);
    const client = stringOf(dig(askPage(player.element, 'youTubeConfig'), 'clientName'));
    address?.searchParams.set('c', client || 'WEB');
    return address;
  },
};
