import type { TrackInfo } from '@/lib/players/contract';
import type { Transcript } from '@/lib/transcript/model';

/** The cues of a track, and what its reader has to say. */
export type Reading = Pick<Transcript, 'cues' | 'warnings' | 'language'> & {
  /** Present where the track came as bytes, which can be decoded in another way. */
  encoding?: string;
};

export interface ReadingHints {
  userLanguages: readonly string[];
  encoding?: string;
}

/** One entry of the track picker, wherever it comes from. */
export interface TrackOption extends Omit<TrackInfo, 'revision'> {
  /** Changes when the content may have. */
  version: string;
  /** The user opened it. */
  attached?: boolean;
  read(hints: ReadingHints): Promise<Reading>;
}
