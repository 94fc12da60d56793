import { swallow } from '@/lib/core/util/log';
import { dig, parseJson, stringOf } from '@/lib/core/util/untrusted';
import { fetchText, initOf } from '@/lib/platform/network/fetch-bytes';
import { queryMainWorld } from '@/lib/players/main-world/client';
import { isResponseFor, tracksOfResponse } from '../caption-list';
import type { CaptionUrlStrategy } from './strategy';

const CLIENT = { clientName: 'ANDROID', clientVersion: '20.10.38' };

/** Fetches the player response that YouTube serves to its Android app. This works before the player has started. */
export async function otherClientResponse(player: Element, videoId: string): Promise<unknown> {
  const url = new URL('/youtubei/v1/player', location.href);
  url.searchParams.set('key', stringOf(dig(queryMainWorld(player, 'youTubeConfig'), 'apiKey')));
  const init = initOf({ json: { videoId, context: { client: CLIENT } } });
  const response = parseJson(await fetchText(url.href, { ...init, credentials: 'omit' }));
  return isResponseFor(response, videoId) ? response : undefined;
}

/** Uses the Android client's caption URLs, which need no token. */
export const otherClient: CaptionUrlStrategy = {
  name: 'other client',
  async urlOf({ player, videoId, track }) {
    const response = await otherClientResponse(player.element, videoId).catch(swallow());
    return tracksOfResponse(response, location.href).find(({ id }) => id === track.id)?.url;
  },
};
