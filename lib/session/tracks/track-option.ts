import type { TrackInfo } from '@/lib/core/tracks/track';
import type { Transcript } from '@/lib/core/transcript/model';
import type { Fault } from '@/lib/core/util/failure';
import type { ParseOptions } from '@/lib/protocol/parser';

/** A track's content. It has a format and an encoding only if it came as bytes. */
export type ParsedTrack = Omit<Transcript, 'format' | 'encoding'> &
  Partial<Pick<Transcript, 'format' | 'encoding'>> & {
    /** The page could read these cues itself, so its own text may be compared with them. */
    isKnownToPage?: boolean;
    /** Present if the track itself did not load, and this is the content of its twin from another source. */
    twin?: Pick<TrackInfo, 'origin' | 'partial'> & { fault: Fault };
  };

export type ParseHints = Pick<ParseOptions, 'userLanguages' | 'encoding' | 'onProgress' | 'onOpening'> & {
  /** Aborts once nobody waits for the track. Only a read that takes many requests needs to heed it. */
  signal?: AbortSignal;
  /** Why the track itself has failed. Only its twins are then read. */
  knownFault?: Fault;
};

/** One entry of the track picker, wherever it comes from. */
export interface TrackOption extends Omit<TrackInfo, 'revision'> {
  /** Changes whenever the content may have changed. */
  version: string;
  /** Changes with the track's twins. The track is then read again, unless it has loaded without them. */
  fallbackVersion?: string;
  /** The attachment that this track is, or comes from. */
  attachmentId?: string;
  /** The track is read from a saved or generated transcript. */
  isStored?: boolean;
  /** When the user last attached, generated or corrected the track, in epoch milliseconds. */
  workedOnAt?: number;
  /** The encoding that the user has chosen. */
  encoding?: string;
  /** A derived track reads its source through `readSource`, which uses the cache. */
  read(hints: ParseHints, readSource: (source: TrackOption) => Promise<ParsedTrack>): Promise<ParsedTrack>;
}

/** Changes whenever reading the track again may give other content. */
export function contentVersionOf({ version, encoding }: TrackOption): string {
  return `${version} ${encoding}`;
}
