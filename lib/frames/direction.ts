/** What the background tells each bridge after it has joined a tab's routes. A frame cannot work this out alone. */
import type { Fragment } from '@/lib/clips/fragment';
import type { FrameReport } from './frame-report';
import { quietFrames, type Routes, withDescendants } from './listing';
import type { QuietFrame } from './messages';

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

export interface Direction {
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
  quiet: QuietFrame[];
}

/** The players that get aids: those at work, or else the first that could be started. Verona's are only observed. */
export function aidedPlayers(players: readonly Routes[]): Routes[] {
  const controllable = players.filter(
    (routes) => routes[0].standing !== 'minor' && !routes.some(({ verona }) => verona),
  );
  const main = controllable.filter(([lead]) => lead.standing === 'main');
  return main.length > 0 ? main : controllable.slice(0, 1);
}

/** A module may not have said what it is yet, while its host has heard it. */
export function veronaFrameIds(players: readonly Routes[]): number[] {
  return players
    .flat()
    .flatMap(({ verona, contentFrameId }) => (verona && contentFrameId !== undefined ? contentFrameId : []));
}

export function isInVeronaModule(
  frame: FrameReport,
  frames: readonly FrameReport[],
  known: readonly number[],
): boolean {
  const parent = frames.find(({ frameId }) => frameId === frame.parentId);
  return (
    frame.facts.verona === 'module' ||
    known.includes(frame.frameId) ||
    (parent !== undefined && isInVeronaModule(parent, frames, known))
  );
}

/** With no panel to ask for it, messages go only to a frame that shows no sign of an inside route, and never a probe. */
export function unenteredFrames(host: FrameReport, frames: readonly FrameReport[]): QuietFrame[] {
  const isEmpty = ({ place }: QuietFrame): boolean =>
    frames
      .filter(({ facts }) => facts.place === place)
      .flatMap((child) => withDescendants(child, frames))
      .every(({ players }) => players.every(({ embed }) => embed));
  return quietFrames(host, frames)
    .filter(isEmpty)
    .map((quiet) => ({ ...quiet, mayProbe: false }));
}
