import type { Span } from '@/lib/core/transcript/model';

/** Where a track was found. */
export type TrackOrigin = 'player' | 'service' | 'stream' | 'file' | 'download' | 'page' | 'feed' | 'drawn' | 'user';

export interface TrackInfo {
  id: string;
  label: string;
  language: string;
  kind: 'captions' | 'subtitles' | 'descriptions' | 'chapters' | 'metadata';
  isDefault?: boolean;
  /** The track holds only the lines that every viewer needs, such as signs and foreign speech. */
  isForced?: boolean;
  /** Made by speech recognition. */
  generated?: boolean;
  /** A machine translation. */
  translated?: boolean;
  /** Text that the page shows, rather than a track of the player. */
  onPage?: boolean;
  /** The track is known to have no times. */
  isUntimed?: boolean;
  /** The track holds only the cues that the player has loaded so far. */
  partial?: boolean;
  /** The id of the track that this one is made from. A derived track is read only when the user picks it. */
  derivedFrom?: string;
  /** The URL of the caption file, if the track is a file. */
  url?: string;
  origin?: TrackOrigin;
  /** One of the track's lines, by which the same text is recognised in another source. */
  sample?: string;
  /** Changes when the content does. */
  revision?: number;
}

/** A cue as a browser or a player holds it, with WebVTT markup in its text. */
export interface RawCue extends Span {
  text: string;
}

/** A `url` here is too long to be sent in a track list, such as a data URL that holds the whole file. */
export type TrackContent = { url: string } | { text: string } | { cues: RawCue[] };

/** A track as a driver or a service finds it: either a file at `url`, or content that `read` returns. */
export type FoundTrack = TrackInfo &
  ({ url: string; read?: undefined } | { read(): TrackContent | Promise<TrackContent> });
