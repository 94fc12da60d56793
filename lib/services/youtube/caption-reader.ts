import { Failure, faultOf } from '@/lib/core/util/failure';
import { fetchText } from '@/lib/platform/network/fetch-bytes';
import { otherClient } from './caption-urls/other-client';
import { playerTracks } from './caption-urls/player-tracks';
import { provokedRequest, seenRequest } from './caption-urls/seen-request';
import type { CaptionRequest, CaptionUrlStrategy } from './caption-urls/strategy';

/** Tried in turn, the least intrusive first. Each stands alone, so that it can be mended or dropped alone. */
const ROUTES: readonly CaptionUrlStrategy[] = [playerTracks, seenRequest, otherClient, provokedRequest];

/** Asking for another translation sooner after a 429 is said to prolong it. */
const TRANSLATION_PAUSE = 60_000;
let translationsResumeAt = 0;

function download(href: URL, translateTo?: string): Promise<string> {
  const url = new URL(href);
  url.searchParams.set('fmt', 'json3');
  // It would add position data.
  url.searchParams.delete('xosf');
  if (translateTo) url.searchParams.set('tlang', translateTo);
  return fetchText(url.href);
}

export async function readCaptions(request: CaptionRequest, translateTo?: string): Promise<string> {
  if (translateTo && Date.now() < translationsResumeAt) throw new Failure('rateLimited');
  let firstFailure: unknown;
  for (const route of ROUTES) {
    const note = (outcome: string): void => request.player.note(`captions by ${route.name}`, outcome);
    try {
      const url = await route.urlOf(request);
      const text = url && (await download(url, translateTo));
      note(text ? 'worked' : 'not available');
      if (text) return text;
    } catch (error) {
      const fault = faultOf(error);
      note(fault.code === 'httpStatus' ? `HTTP ${fault.detail}` : fault.code);
      if (fault.detail === '429') {
        translationsResumeAt = Date.now() + TRANSLATION_PAUSE;
        throw new Failure('rateLimited');
      }
      firstFailure ??= error;
    }
  }
  // YouTube answers 200 with no body when it misses the player's token.
  const wasEmpty = firstFailure instanceof Failure && firstFailure.code === 'emptyAnswer';
  throw !firstFailure || wasEmpty ? new Failure('youTubeWithheld') : firstFailure;
}
