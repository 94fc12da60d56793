import type { ByteRange } from '@/lib/core/streams/stream';
import type { Chapter } from '@/lib/core/tracks/chapters';
import type { Cue, Transcript } from '@/lib/core/transcript/model';

export interface ContainerTools {
  /**
   * Rejects with a `Failure`: `httpStatus` with the detail 416 past the end, and `tooLarge` if the server ignores
   * ranges and the file is over the limit. `isPart` is absent if the server ignored the range and sent the whole file.
   * `size` may be absent, as CORS hides `Content-Range`.
   */
  fetchRange(range: ByteRange): Promise<{ bytes: Uint8Array; isPart?: boolean; size?: number }>;
  /** The transcript reader, for samples that are whole documents, as in TTML. */
  read(bytes: Uint8Array): Promise<Transcript>;
}

/** What a media file holds besides its sound and picture. */
export interface Container {
  /** Empty if the file has none. */
  title: string;
  chapters: Chapter[];
  tracks: ContainerTrack[];
}

export interface ContainerTrack {
  /** Unique in its file, and the same each time that the file is opened. */
  id: string;
  /** Empty if the file has none. */
  label: string;
  /** A BCP 47 tag, or empty if the language is undetermined. */
  language: string;
  kind: 'captions' | 'subtitles' | 'descriptions';
  isDefault: boolean;
  isForced: boolean;
  /**
   * Present if reading means downloading about the whole of a file that is not small: the file's size, or 0 if that is
   * unknown. The caller then asks the user before it calls `read`.
   */
  wholeFileBytes?: number;
  /** Rejects with a `Failure`, or with the signal's reason once that is aborted. */
  read(options?: TrackReadOptions): Promise<ContainerTrackContent>;
}

export interface TrackReadOptions {
  /** Receives a rising share from 0 to 1. */
  onProgress?(share: number): void;
  /** Is called at most once, and only if more of the file remains to be read. */
  onOpening?(firstCues: Cue[]): void;
  signal?: AbortSignal;
}

export interface ContainerTrackContent {
  /** In order of start, on the media element's timeline. */
  cues: Cue[];
  /** How many samples, blocks or stretches of the file could not be read. The other cues are still returned. */
  missing: number;
}
