/** Tracks that hold the same text, read one after another until one loads. */

import type { Twins } from '@/lib/core/tracks/distinct-tracks';
import { Failure, faultOf } from '@/lib/core/util/failure';
import { swallow } from '@/lib/core/util/log';
import { contentVersionOf, type TrackOption } from './track-option';

export function withTwins([track, ...twins]: Twins<TrackOption>): TrackOption {
  if (twins.length === 0) return track;
  return {
    ...track,
    fallbackVersion: twins.map(contentVersionOf).join(),
    async read({ knownFault, ...hints }, readSource) {
      const outcome = knownFault ?? (await track.read(hints, readSource).catch(faultOf));
      if ('cues' in outcome) return outcome;
      for (const { read, origin, partial } of twins) {
        const content = await read(hints, readSource).catch(swallow());
        if (content) return { ...content, twin: { origin, partial, fault: outcome } };
      }
      throw new Failure(outcome.code, outcome.detail);
    },
  };
}
