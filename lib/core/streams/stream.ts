import type { Cue, Transcript } from '@/lib/core/transcript/model';

/** Both ends are inclusive, as in HTTP. */
export type ByteRange = [first: number, last: number];

export interface StreamTools {
  /** Rejects with a `Failure`. A server may ignore the range. The returned URL is the one after redirects. */
  fetch(url: string, range?: ByteRange): Promise<{ bytes: Uint8Array; url: string }>;
  /** The transcript reader. It rejects with `noCues` or `empty` for a segment in which nobody speaks. */
  read(bytes: Uint8Array): Promise<Transcript>;
}

export interface Stream {
  isLive: boolean;
  /** In seconds. Undefined for a live stream, and where the manifest states no duration. */
  duration: number | undefined;
  /** False for a lone HLS media playlist. */
  isMain: boolean;
  /** For a main HLS playlist, the URLs of the playlists that it names. */
  parts: string[];
  tracks: StreamTrack[];
}

export interface StreamTrack {
  /** Unique in its stream, and the same each time that the stream is opened. */
  id: string;
  /** `label` and `language` are empty where the manifest has none. */
  label: string;
  language: string;
  kind: 'captions' | 'subtitles';
  isDefault: boolean;
  isForced?: boolean;
  /** Fetches the whole track. For on-demand streams only. */
  read(): Promise<StreamTrackContent>;
}

export interface StreamTrackContent {
  /** In order of start, on the media element's timeline. */
  cues: Cue[];
  /** How many segments failed. The cues of the other segments are still returned. */
  missing: number;
}
