import { onAbort, pollFor } from '@/lib/core/util/lifetime';
import { listOf } from '@/lib/core/util/untrusted';
import { queryMainWorld } from '@/lib/players/main-world/client';
import type { CaptionRequest, CaptionUrlStrategy } from './strategy';

const REQUEST_TIMEOUT_MS = 12_000;
const TOKEN_PARAMETERS = ['pot', 'potc', 'c', 'cver'];

/** The player's latest request for captions that carried a token. */
let latestRequest: URL | undefined;

export function observeCaptionRequests(signal: AbortSignal): void {
  const observer = new PerformanceObserver((entries) => {
    for (const { name } of entries.getEntries()) {
      if (name.includes('/api/timedtext?') && name.includes('pot=')) latestRequest = new URL(name);
    }
  });
  observer.observe({ type: 'resource', buffered: true });
  onAbort(signal, () => observer.disconnect());
}

function withSeenToken({ videoId, track }: CaptionRequest): URL | undefined {
  if (latestRequest?.searchParams.get('v') !== videoId) return undefined;
  const url = new URL(track.url);
  for (const name of TOKEN_PARAMETERS) {
    const value = latestRequest.searchParams.get(name);
    if (value) url.searchParams.set(name, value);
  }
  return url;
}

/** Borrows the token of a request that the player has made. */
export const seenRequest: CaptionUrlStrategy = {
  name: 'player’s request',
  urlOf: async (request) => withSeenToken(request),
};

/** Turns captions on until the player has made a request with a token, and then off again. */
export const provokedRequest: CaptionUrlStrategy = {
  name: 'captions turned on',
  async urlOf(request) {
    const call = (method: string): unknown => queryMainWorld(request.player.element, 'callMethod', method);
    const hasStarted = listOf(queryMainWorld(request.player.element, 'youTubeAudioTrackCaptions')).length > 0;
    if (!hasStarted || withSeenToken(request) || call('isSubtitlesOn') !== false) return undefined;
    call('toggleSubtitles');
    try {
      return await pollFor(() => withSeenToken(request), REQUEST_TIMEOUT_MS);
    } finally {
      if (call('isSubtitlesOn') === true) call('toggleSubtitles');
    }
  },
};
