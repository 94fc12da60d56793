/** Joins what the frames of a tab report into one list, with one entry for each player. */

import { findAtPosition } from '@/lib/platform/dom/frame-position';
import type { MessageOnlyFrame } from '@/lib/protocol/frames';
import type { CommandName, Identity, PlayerReport } from '@/lib/protocol/player';
import type { FrameReport } from './frame-report';

export interface Route extends PlayerReport {
  frameId: number;
  /** On the message route, the embed's own frame. */
  contentFrameId?: number;
}

/** The routes to one player, the best first. */
export type Routes = [Route, ...Route[]];

const STATUS_ORDER: Identity['status'][] = ['main', 'dormant', 'waiting', 'minor'];

function byStatus(a: Identity, b: Identity): number {
  return STATUS_ORDER.indexOf(a.status) - STATUS_ORDER.indexOf(b.status);
}

function childrenOf(parent: FrameReport, frames: readonly FrameReport[]): FrameReport[] {
  return frames
    .filter(({ parentId }) => parentId === parent.frameId)
    .sort((a, b) => a.info.position.slot - b.info.position.slot || a.frameId - b.frameId);
}

/** Media inside a Verona module is left alone until the user allows control. */
function isControlled({ verona }: Route): boolean {
  return verona?.isControlled === true;
}

/** Adds a message route to the foremost player inside its frame. */
function join(outer: Route, inner: Routes[]): Routes[] {
  if (outer.verona) {
    const moduleRoutes = inner.flat().filter(({ verona }) => verona);
    const media = moduleRoutes.some(isControlled) ? inner.filter(([first]) => !first.verona) : [];
    return [[outer, ...moduleRoutes], ...media];
  }
  if (inner.some(([first]) => first.verona)) return inner;
  // Dormant players in an embed are only its links and buttons, so they are not listed.
  const [foremost = [], ...others] = inner.filter(([first]) => !(first.isDetached && outer.status === 'main'));
  return [[...foremost, outer].sort(byStatus) as Routes, ...others.filter(([first]) => first.status !== 'dormant')];
}

function playersUnder(frame: FrameReport, frames: readonly FrameReport[]): Routes[] {
  const routes = frame.players.map((report): Route => ({ ...report, frameId: frame.frameId }));
  if (frame.info.verona === 'module' && !routes.some(isControlled))
    return routes.filter(({ verona }) => verona).map((route) => [route]);
  const unclaimed = childrenOf(frame, frames);
  const players = routes.flatMap((route): Routes[] => {
    const child = route.embed && findAtPosition(route.embed, unclaimed, ({ info }) => info.position);
    if (!child) return [[route]];
    unclaimed.splice(unclaimed.indexOf(child), 1);
    return join({ ...route, contentFrameId: child.frameId }, playersUnder(child, frames));
  });
  return [...players, ...unclaimed.flatMap((child) => playersUnder(child, frames))].sort(([a], [b]) => byStatus(a, b));
}

export function listPlayers(frames: readonly FrameReport[]): Routes[] {
  const top = frames.find(({ parentId }) => parentId < 0);
  return top ? playersUnder(top, frames) : [];
}

export function routeFor(routes: Routes, name: CommandName): Route | undefined {
  return routes.find(({ capabilities }) => capabilities.includes(name));
}

export function withDescendants(frame: FrameReport, frames: readonly FrameReport[]): FrameReport[] {
  return [frame, ...childrenOf(frame, frames).flatMap((child) => withDescendants(child, frames))];
}

/** The child frames of `host` whose player, if they have one, can be reached only by messages. */
export function messageOnlyFrames(host: FrameReport, frames: readonly FrameReport[]): MessageOnlyFrame[] {
  return childrenOf(host, frames).flatMap((child) => {
    const subtree = withDescendants(child, frames);
    const hasInsideRoute = subtree.some(({ players }) =>
      players.some(({ embed, status, isDetached }) => !embed && !isDetached && status === 'main'),
    );
    if (hasInsideRoute || !child.info.settled || child.info.verona === 'module') return [];
    // A scout that started late may have missed Verona's Start, so any Verona in the tab then rules out a probe.
    const framesToCheck = child.info.bornAt === undefined ? frames : subtree;
    const isFreeOfVerona = child.entered && framesToCheck.every(({ info }) => !info.verona);
    return {
      position: child.info.position,
      bornAt: child.info.bornAt,
      mayProbe: isFreeOfVerona && /^https?:/.test(child.info.position.url),
    };
  });
}
