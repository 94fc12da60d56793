import type { Fragment } from '@/lib/core/clips/fragment';

/**
 * Which of a document's frames one is, in terms that the frame and its host can each work out alone.
 * Chrome has no way to get a frame's id from its element.
 */
export interface FramePosition {
  /** The index in the host's `frames`, or -1 in a shadow root, whose frames are not counted there. */
  slot: number;
  url: string;
}

export interface FrameInfo {
  position: FramePosition;
  /** Absent, as the origin is, where the frame cannot be entered. */
  path?: string;
  /** `null` in a sandboxed frame. */
  origin?: string;
  /** The document is parsed, so `verona` is final as far as its markup tells. */
  settled: boolean;
  verona?: 'module' | 'host';
  /** In epoch milliseconds. Absent where the scout came later. */
  bornAt?: number;
}

/** A child frame in which the inside route has found no player. */
export interface MessageOnlyFrame {
  position: FramePosition;
  /** Its own scout vouches that it has nothing to do with Verona. */
  mayProbe: boolean;
  /** What the frame said before this time was said by another document. */
  bornAt?: number;
}

/** A route that leads its player, and so runs its aids. */
export interface Role {
  playerId: string;
  /** The route's own key at the time. The role ends when the route moves on to other media. */
  ownKey: string;
  /** The key of the joined player. */
  mediaKey: string;
  isForemost: boolean;
  resumeAt?: number;
  /** From the address of its page, or of a frame around it. */
  fragment?: Fragment;
}

export interface Assignment {
  /** Of the tab's page, whose site's settings hold in all its frames. */
  origin: string;
  isPrivate: boolean;
  /** How many players in the tab take shortcuts. It is 0 inside a Verona module that is only observed. */
  playerCount: number;
  hasVeronaPlayer: boolean;
  allowsControl: boolean;
  /** Nothing may be added to the frame, even where control is allowed. */
  isInVeronaModule: boolean;
  roles: Role[];
  messageOnly: MessageOnlyFrame[];
}
