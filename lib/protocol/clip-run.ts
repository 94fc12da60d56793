/**
 * Excerpts and runs. An excerpt is a span that a player is made to play. A run plays clips in turn: the background
 * finds the player for each clip, and sends it the excerpt.
 */

import type { Fragment } from '@/lib/core/clips/fragment';
import type { MediaOrigin } from '@/lib/core/clips/media-origin';
import type { Fault } from '@/lib/core/util/failure';

export interface Excerpt extends Fragment {
  start: number;
  /** With `always`, the player cannot leave the span. */
  mode: 'once' | 'loop' | 'always';
}

export type ExcerptEnding =
  | 'finished'
  // The user has moved the position out of the excerpt.
  | 'left'
  // The page has unloaded.
  | 'unloaded'
  // The player has moved on to other media, or another route has become its primary route.
  | 'gone'
  | Fault;

export interface ActiveExcerpt extends Excerpt {
  /** The excerpt was opened from a URL or from the library, so it is not being played as part of a run. */
  isLink: boolean;
}

/** One clip of a run: a span of one media item, which need not be open in any tab. */
export interface RunStop {
  id: string;
  name: string;
  mediaKey: string;
  /** Where the media was found, so that the run can open it again. */
  source: MediaOrigin;
  excerpt: Excerpt;
}

/** A stop that could not be played, and why. */
export interface SkippedStop {
  id?: string;
  name: string;
  fault: Fault;
}

/** The state of the run. It is in session storage, where panels watch it. */
export interface ClipRun {
  stops: RunStop[];
  /** The index of the current stop. */
  index: number;
  /** `finding` is looking for the stop's player. `blocked` is waiting for the user to press Play in the player. */
  status: 'finding' | 'playing' | 'blocked' | 'over';
  /** Whether the stop is played, or the player only seeks to it. */
  plays: boolean;
  skipped: SkippedStop[];
  /** An id for this attempt at this stop, so that messages about an earlier attempt can be ignored. */
  turn: string;
  tabId: number;
  /** The player that the user had chosen, for a page that has the same media twice. */
  playerId?: string;
  /** A tab that the run has opened, and so may navigate. The user's own tabs are never navigated. */
  ownTab?: { id: number; page: string };
  /** The run was started in a private window. */
  isPrivate: boolean;
}
