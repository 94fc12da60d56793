import type { Fragment } from '@/lib/core/clips/fragment';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import type { Fault } from '@/lib/core/util/failure';

/** A stretch to be played. With `always`, the player cannot leave it. */
export interface Excerpt extends Fragment {
  start: number;
  mode: 'once' | 'loop' | 'always';
}

/** `left` is the user's seek, and `unloaded` the end of the page. `gone` means that the player has moved on, or is led by another route. */
export type ExcerptEnding = 'finished' | 'left' | 'unloaded' | 'gone' | Fault;

export interface ActiveExcerpt extends Excerpt {
  /** It comes from an address or from the library, so no run of clips stands for it. */
  isLink: boolean;
}

/** One stretch of one piece of media, wherever that is. */
export interface RunStop {
  id: string;
  name: string;
  mediaKey: string;
  source: MediaOrigin;
  excerpt: Excerpt;
}

export interface SkippedStop {
  id?: string;
  name: string;
  fault: Fault;
}

export interface ClipRun {
  stops: RunStop[];
  index: number;
  /** `blocked` waits for the user to press play in the player. */
  status: 'finding' | 'playing' | 'blocked' | 'over';
  /** Whether the stop is played, or only gone to. */
  plays: boolean;
  skipped: SkippedStop[];
  /** Names this visit to this stop, so that word of an earlier one counts for nothing. */
  turn: string;
  tabId: number;
  /** The player that the user had chosen, for a page that has the same media twice. */
  playerId?: string;
  /** A tab that the run has opened, and may send on. The user's own are never navigated. */
  ownTab?: { id: number; page: string };
  isPrivate: boolean;
}
