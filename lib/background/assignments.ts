import type { MessageOnlyFrame } from '@/lib/protocol/frames';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { messageOnlyFrames, type Routes, withDescendants } from '@/lib/session/frames/listing';

/**
 * The players that get features: all those with the status `main`, or else the first that could be started. Verona
 * players are only observed, so they get none.
 */
export function playersWithFeatures(players: readonly Routes[]): Routes[] {
  const controllable = players.filter((routes) => routes[0].status !== 'minor' && !routes.some(({ verona }) => verona));
  const main = controllable.filter(([primary]) => primary.status === 'main');
  return main.length > 0 ? main : controllable.slice(0, 1);
}

/** The frames that a host has recognised as Verona modules. Such a frame may not have identified itself yet. */
export function veronaFrameIds(players: readonly Routes[]): number[] {
  return players
    .flat()
    .flatMap(({ verona, contentFrameId }) => (verona && contentFrameId !== undefined ? contentFrameId : []));
}

export function isInVeronaModule(
  frame: FrameReport,
  frames: readonly FrameReport[],
  moduleFrameIds: readonly number[],
): boolean {
  const parent = frames.find(({ frameId }) => frameId === frame.parentId);
  return (
    frame.info.verona === 'module' ||
    moduleFrameIds.includes(frame.frameId) ||
    (parent !== undefined && isInVeronaModule(parent, frames, moduleFrameIds))
  );
}

/**
 * The message-only frames as the background assigns them, which is stricter than a panel: only frames with no sign of
 * an inside route, and none may be probed.
 */
export function unenteredFrames(host: FrameReport, frames: readonly FrameReport[]): MessageOnlyFrame[] {
  const hasNoInsideRoute = ({ position }: MessageOnlyFrame): boolean =>
    frames
      .filter(({ info }) => info.position === position)
      .flatMap((child) => withDescendants(child, frames))
      .every(({ players }) => players.every(({ embed, isDetached }) => embed || isDetached));
  return messageOnlyFrames(host, frames)
    .filter(hasNoInsideRoute)
    .map((messageOnly) => ({ ...messageOnly, mayProbe: false }));
}
