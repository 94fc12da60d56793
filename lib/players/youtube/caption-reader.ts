import { Failure } from '@/lib/failure';
import { fetchBytes } from '@/lib/sources/fetch-bytes';
import { otherClient } from './routes/other-client';
import { playerTracks } from './routes/player-tracks';
import type { CaptionRequest, CaptionRoute } from './routes/route';
import { provokedRequest, seenRequest } from './routes/seen-request';

/** Tried in turn, the least intrusive first. Each stands alone, so that it can be mended or dropped alone. */
const ROUTES: readonly CaptionRoute[] = [playerTracks, seenRequest, otherClient, provokedRequest];

async function download(address: URL): Promise<string> {
  const url = new URL(address);
  url.searchParams.set('fmt', 'json3');
  // It would add position data.
  url.searchParams.delete('xosf');
  return new TextDecoder().decode(await fetchBytes(url.href));
}

export async function readCaptions(request: CaptionRequest): Promise<string> {
  let firstFailure: unknown;
  for (const route of ROUTES) {
    try {
      const address = await route.addressOf(request);
      if (address) return await download(address);
    } catch (error) {
      firstFailure ??= error;
    }
  }
  // YouTube answers 200 with no body when it misses the player's token.
  const wasEmpty = firstFailure instanceof Failure && firstFailure.code === 'emptyAnswer';
  throw !firstFailure || wasEmpty ? new Failure('youTubeWithheld') : firstFailure;
}
