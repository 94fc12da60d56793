import { onAbort, pollFor } from '@/lib/core/util/lifetime';
import { listOf } from '@/lib/core/util/untrusted';
import { askPage } from '@/lib/players/main-world/client';
import type { CaptionRequest, CaptionRoute } from './strategy';

const REQUEST_WAIT = 12_000;
const TOKEN_PARAMETERS = ['pot', 'potc', 'c', 'cver'];

/** The player's latest request for captions that carried a token. */
let latest: URL | undefined;

export function noteCaptionRequests(signal: AbortSignal): void {
  const observer = new PerformanceObserver((entries) => {
    for (const { name } of entries.getEntries()) {
      if (name.includes('/api/timedtext?') && name.includes('pot=')) latest = new URL(name);
    }
  });
  observer.observe({ type: 'resource', buffered: true });
  onAbort(signal, () => observer.disconnect());
}

function withSeenToken({ videoId, track }: CaptionRequest): URL | undefined {
  if (latest?.searchParams.get('v') !== videoId) return undefined;
  const address = new URL(track.address);
  for (const name of TOKEN_PARAMETERS) {
    const value = latest.searchParams.get(name);
    if (value) address.searchParams.set(name, value);
  }
  return address;
}

/** Borrows the token of a request that the player has made. */
export const seenRequest: CaptionRoute = {
  name: 'player’s request',
  addressOf: async (request) => withSeenToken(request),
};

/** Turns captions on until the player has made such a request, and off again. */
export const provokedRequest: CaptionRoute = {
  name: 'captions turned on',
  async addressOf(request) {
    const call = (method: string): unknown => askPage(request.player.element, 'callMethod', method);
    const hasStarted = listOf(askPage(request.player.element, 'youTubeAudioTrackCaptions')).length > 0;
    if (!hasStarted || withSeenToken(request) || call('isSubtitlesOn') !== false) return undefined;
    call('toggleSubtitles');
    try {
      return await pollFor(() => withSeenToken(request), REQUEST_WAIT);
    } finally {
      if (call('isSubtitlesOn') === true) call('toggleSubtitles');
    }
  },
};
