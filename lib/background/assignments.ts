import type { MessageOnlyFrame } from '@/lib/protocol/frames';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { messageOnlyFrames, type Routes, withDescendants } from '@/lib/session/frames/listing';

/** The players that get aids: those at work, or else the first that could be started. Verona's are only observed. */
export function playersWithFeatures(players: readonly Routes[]): Routes[] {
  const controllable = players.filter((routes) => routes[0].status !== 'minor' && !routes.some(({ verona }) => verona));
  const main = controllable.filter(([primary]) => primary.status === 'main');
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
    frame.info.verona === 'module' ||
    known.includes(frame.frameId) ||
    (parent !== undefined && isInVeronaModule(parent, frames, known))
  );
}

/** With no panel to ask for it, messages go only to a frame that shows no sign of an inside route, and never a probe. */
export function unenteredFrames(host: FrameReport, frames: readonly FrameReport[]): MessageOnlyFrame[] {
  const isEmpty = ({ position }: MessageOnlyFrame): boolean =>
    frames
      .filter(({ info }) => info.position === position)
      .flatMap((child) => withDescendants(child, frames))
      .every(({ players }) => players.every(({ embed }) => embed));
  return messageOnlyFrames(host, frames)
    .filter(isEmpty)
    .map((messageOnly) => ({ ...messageOnly, mayProbe: false }));
}
