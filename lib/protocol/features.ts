/** What the aids need of a player's tracks. A panel or the background reads the tracks, and supplies the bridge. */
import type { CueTrack } from '@/lib/core/tracks/cue-track';
import type { Fault } from '@/lib/core/util/failure';
import type { ActiveExcerpt } from './clip-run';

interface SignFile {
  id: string;
  type: string;
  size: number;
}

export interface TrackSet {
  captions: CueTrack | null;
  second: CueTrack | null;
  descriptions: CueTrack | null;
  chapters: CueTrack | null;
  describedUrl: string | null;
  /** An address, or a file whose bytes follow on request. */
  sign: string | SignFile | null;
  /** Why there are no captions, where a track has failed. */
  fault: Fault | null;
}

export const EMPTY_TRACK_SET: TrackSet = {
  captions: null,
  second: null,
  descriptions: null,
  chapters: null,
  describedUrl: null,
  sign: null,
  fault: null,
};

/** A player's features ask for its track set. A request that differs from the one before needs a new delivery. */
export interface TrackRequest {
  /** The id of the features that ask. They end when their player moves on to other media. */
  featuresId: string;
  /** Counts the changes in the player's tracks, and in where they come from. */
  revision: number;
  /** The preferences that decide which tracks are picked. */
  languages: readonly string[];
  secondLanguage: string;
}

export interface TrackDelivery {
  /** The request that this delivery answers. */
  request: TrackRequest;
  /** Nothing is still being looked for or read. */
  isComplete: boolean;
  changes: Partial<TrackSet>;
}

/** How the aids of a player stand. */
export interface FeaturesReport {
  id: string;
  /** The key of the joined player that they were made for. */
  mediaKey: string;
  excerpt?: ActiveExcerpt;
  /** Present while they need a programme. It changes when the programme may have. */
  trackRequest?: TrackRequest;
  /** They need it now. Other players' programmes can wait until they start. */
  isDue: boolean;
  /** The sign-language file whose bytes they lack. */
  missingFile?: string;
  /** The player is paused for a description, and will go on by itself. */
  isHolding: boolean;
  /** The user's volume, while the player's is lowered. */
  volume?: number;
  resumeAt?: number;
  /** When the user last gave it a command or it last started, in epoch milliseconds. */
  usedAt: number;
  fault?: Fault;
}

export interface FileChunk {
  fileId: string;
  offset: number;
  base64: string;
}
