/** A lead is a URL that may hold a player's captions or chapters. It becomes a track only if its content proves it. */

import type { Chapter } from '@/lib/core/tracks/chapters';
import type { TrackOrigin } from '@/lib/core/tracks/track';
import type { LinkedTrack } from '@/lib/core/transcript/model';

export interface Lead extends LinkedTrack {
  origin: TrackOrigin;
}

/** A request that a page's script has made. */
export interface Download {
  url: string;
  /** When the request began, in epoch milliseconds. */
  at: number;
  /** Its URL or its type speaks of captions or chapters. */
  isLikely: boolean;
  /** The request may have been an action, so it may be read only from the browser's cache. */
  isCacheOnly: boolean;
}

/** Media that a frame has played and has since replaced or removed. The times are epoch milliseconds. */
export interface PastMedia {
  mediaKey: string;
  since: number;
  until: number;
  /** In seconds. */
  duration?: number;
}

/** A video or an episode that a page describes in JSON-LD. */
export interface DeclaredMedia {
  /** The URLs of its files and embeds. */
  urls: string[];
  title: string;
  duration?: number;
  leads: Lead[];
  /** Its transcript as plain text, or empty. */
  transcript: string;
  chapters: Chapter[];
}

/** What a frame knows that may lead to captions, for its own players and for those in its child frames. */
export interface FrameClues {
  downloads: Download[];
  pastMedia: PastMedia[];
  declared: DeclaredMedia[];
  /** The URLs of the feeds that the page links to. */
  feeds: string[];
  /**
   * The frame has sound with no player: by Web Audio, by an element that its script keeps to itself, or by means
   * unknown.
   */
  sound?: 'webAudio' | 'hiddenElement' | 'unknown';
}

export const NO_CLUES: FrameClues = { downloads: [], pastMedia: [], declared: [], feeds: [] };
