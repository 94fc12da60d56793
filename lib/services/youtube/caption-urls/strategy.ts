import type { Player } from '@/lib/players/player';
import type { CaptionTrack } from '../caption-list';

export interface CaptionRequest {
  player: Player;
  videoId: string;
  track: CaptionTrack;
}

/** One way to an address of a track that YouTube will answer. */
export interface CaptionUrlStrategy {
  name: string;
  /** Undefined where this route has nothing to offer. */
  urlOf(request: CaptionRequest): Promise<URL | undefined>;
}
