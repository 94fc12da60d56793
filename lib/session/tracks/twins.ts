/** Tracks that hold the same text, read one after another until one loads. */

import type { Twins } from '@/lib/core/tracks/distinct-tracks';
import { swallow } from '@/lib/core/util/log';
import { contentVersionOf, type TrackOption } from './track-option';

export function withTwins([track, ...twins]: Twins<TrackOption>): TrackOption {
  if (twins.length === 0) return track;
  return {
    ...track,
    fallbackVersion: twins.map(contentVersionOf).join(),
    async read(...options) {
      try {
        return await track.read(...options);
      } catch (error) {
        for (const twin of twins) {
          const content = await twin.read(...options).catch(swallow());
          if (content) return { ...content, twin: { origin: twin.origin, partial: twin.partial } };
        }
        throw error;
      }
    },
  };
}
