import type { Player } from '@/lib/players/player';
import type { CaptionTrack } from '../caption-list';

export interface CaptionRequest {
  player: Player;
  videoId: string;
  track: CaptionTrack;
}

/** One way to get a caption URL that YouTube will serve. */
export interface CaptionUrlStrategy {
  /** Shown in diagnostics. */
  name: string;
  /** Resolves with undefined if this strategy has no URL for the track. */
  urlOf(request: CaptionRequest): Promise<URL | undefined>;
}
