import { Failure, faultOf } from '@/lib/core/util/failure';
import { fetchText } from '@/lib/platform/network/fetch-bytes';
import { otherClient } from './caption-urls/other-client';
import { playerTracks } from './caption-urls/player-tracks';
import { provokedRequest, seenRequest } from './caption-urls/seen-request';
import type { CaptionRequest, CaptionUrlStrategy } from './caption-urls/strategy';

/**
 * Tried in order, the least intrusive first. Each strategy is independent, so it can be fixed or removed on its own.
 */
const STRATEGIES: readonly CaptionUrlStrategy[] = [playerTracks, seenRequest, otherClient, provokedRequest];

/** How long to request no translation after a 429. An earlier request is said to prolong the rate limit. */
const TRANSLATION_BACKOFF_MS = 60_000;
let translationsResumeAt = 0;

function download(trackUrl: URL, translateTo?: string): Promise<string> {
  const url = new URL(trackUrl);
  url.searchParams.set('fmt', 'json3');
  // This parameter would add position data.
  url.searchParams.delete('xosf');
  if (translateTo) url.searchParams.set('tlang', translateTo);
  return fetchText(url.href);
}

export async function readCaptions(request: CaptionRequest, translateTo?: string): Promise<string> {
  if (translateTo && Date.now() < translationsResumeAt) throw new Failure('rateLimited');
  let firstFailure: unknown;
  for (const strategy of STRATEGIES) {
    const note = (outcome: string): void => request.player.note(`captions by ${strategy.name}`, outcome);
    try {
      const url = await strategy.urlOf(request);
      const text = url && (await download(url, translateTo));
      note(text ? 'worked' : 'not available');
      if (text) return text;
    } catch (error) {
      const fault = faultOf(error);
      note(fault.code === 'httpStatus' ? `HTTP ${fault.detail}` : fault.code);
      if (fault.detail === '429') {
        translationsResumeAt = Date.now() + TRANSLATION_BACKOFF_MS;
        throw new Failure('rateLimited');
      }
      firstFailure ??= error;
    }
  }
  // YouTube responds with 200 and no body when a request lacks the player's token.
  const wasEmpty = firstFailure instanceof Failure && firstFailure.code === 'emptyAnswer';
  throw !firstFailure || wasEmpty ? new Failure('youTubeWithheld') : firstFailure;
}
