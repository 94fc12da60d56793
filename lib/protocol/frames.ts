/** What a frame reports about itself, and what the background assigns to it in return. */

import type { Fragment } from '@/lib/core/clips/fragment';

/**
 * Identifies a frame within its host document, in terms that the frame and the host can each work out alone.
 * Chrome has no way to get a frame's id from its element.
 */
export interface FramePosition {
  /** The index in the host's `window.frames`, or -1 for a frame in a shadow root, which is not listed there. */
  slot: number;
  url: string;
}

/** What a scout knows about its frame. */
export interface FrameInfo {
  position: FramePosition;
  /** The slots from the top frame down to this one, such as `/0/2`. Absent, like `origin`, if it has no scout. */
  path?: string;
  /** The string `null` in a sandboxed frame. */
  origin?: string;
  /** The document is parsed, so its markup can no longer change `verona`. */
  settled: boolean;
  verona?: 'module' | 'host';
  /** When the document began, in epoch milliseconds. Absent if the scout was injected later. */
  bornAt?: number;
}

/** A child frame in which no player was found from the inside, so that only messages from its host can reach one. */
export interface MessageOnlyFrame {
  position: FramePosition;
  /** The host may send the Player.js probe, because the frame's own scout has found no sign of Verona. */
  mayProbe: boolean;
  /** Messages received from the frame before this time came from an earlier document. */
  bornAt?: number;
}

/** Makes a route the primary route of its player, which is the one that runs the player's features. */
export interface Role {
  playerId: string;
  /** The route's own media key when the role was assigned. The role ends when the route moves on to other media. */
  ownKey: string;
  /** The media key of the player as a whole, with its routes joined. */
  mediaKey: string;
  /** This is the first of the tab's players that have features. */
  isForemost: boolean;
  /** The saved position in the media, in seconds. */
  resumeAt?: number;
  /** A media fragment from the URL of the player's page, or of a frame around the player. */
  fragment?: Fragment;
}

/** What the background sends to a bridge after it has reviewed the whole tab. */
export interface Assignment {
  /** The origin of the tab's top page, whose site's settings apply in all frames. */
  origin: string;
  /** The tab is in a private window. */
  isPrivate: boolean;
  /** How many players in the tab respond to shortcuts. It is 0 inside a Verona module that is only observed. */
  playerCount: number;
  hasVeronaPlayer: boolean;
  /** The user has allowed Sidecue to control Verona modules on this site. */
  allowsControl: boolean;
  /** The frame is a Verona module or lies inside one, so nothing may be added to it, even if control is allowed. */
  isInVeronaModule: boolean;
  roles: Role[];
  messageOnly: MessageOnlyFrame[];
}
