/**
 * How a player's features (captions, descriptions, sign language and so on) get their tracks. The features run in the
 * bridge, and put a `TrackRequest` in their report. A panel or the background reads the tracks and sends a
 * `TrackDelivery`.
 */

import type { CueTrack } from '@/lib/core/tracks/cue-track';
import type { Fault } from '@/lib/core/util/failure';
import type { ActiveExcerpt } from './clip-run';

/** A sign-language video from the user's files. `type` is its MIME type, and `size` is in bytes. */
interface SignFile {
  id: string;
  type: string;
  size: number;
}

/** Everything that the features need for one media item. Null means that there is none. */
export interface TrackSet {
  captions: CueTrack | null;
  /** Captions in the user's second language. */
  second: CueTrack | null;
  descriptions: CueTrack | null;
  chapters: CueTrack | null;
  /** The URL of a version of the media with audio description. */
  describedUrl: string | null;
  /** The sign-language video: a URL, or a file whose bytes follow in `FileChunk`s on request. */
  sign: string | SignFile | null;
  /** Why there are no captions, if reading a track has failed. */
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
  /** The `FeaturesReport.id` of the features that ask. */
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
  /** No track is still being searched for or read. */
  isComplete: boolean;
  /** Only the parts of the track set that have changed. */
  changes: Partial<TrackSet>;
}

/** A chunk of a sign-language file, which starts at byte `offset`. */
export interface FileChunk {
  fileId: string;
  offset: number;
  base64: string;
}

/** The state of a player's features. */
export interface FeaturesReport {
  /** The features end, and new ones get a new id, when the player moves on to other media. */
  id: string;
  /** The media key of the player as a whole (its routes joined) that the features were made for. */
  mediaKey: string;
  excerpt?: ActiveExcerpt;
  /** Present while the features need a track set. It changes whenever the track set may have changed. */
  trackRequest?: TrackRequest;
  /** The track set is needed at once. Other players can wait for theirs until they start. */
  isDue: boolean;
  /** The id of the sign-language file whose bytes have not all arrived. */
  missingFile?: string;
  /** The player is paused for a description, and will resume by itself. */
  isHolding: boolean;
  /** The user's volume, while the player's volume is lowered for speech. */
  volume?: number;
  /** The saved position from which the user is offered to resume, in seconds. */
  resumeAt?: number;
  /** When the player last started or got a command from the user, in epoch milliseconds. */
  usedAt: number;
  fault?: Fault;
}
