import type { Span } from '@/lib/core/transcript/model';

export interface TrackInfo {
  id: string;
  label: string;
  language: string;
  kind: 'captions' | 'subtitles' | 'descriptions' | 'chapters' | 'metadata';
  isDefault?: boolean;
  /** Made by speech recognition. */
  generated?: boolean;
  /** A machine translation, which is fetched only when the user picks it. */
  translated?: boolean;
  /** Text that the page shows, rather than a track of the player. */
  onPage?: boolean;
  /** Only the cues that the player has met so far. */
  partial?: boolean;
  /** Changes when the content does. */
  revision?: number;
}

/** A cue as a browser or a player holds it, with WebVTT markup in its text. */
export interface RawCue extends Span {
  text: string;
}

export type TrackContent = { url: string } | { text: string } | { cues: RawCue[] };

export interface FoundTrack extends TrackInfo {
  read(): TrackContent | Promise<TrackContent>;
}
