/** Joins what the frames of a tab report into one list, with one entry for each player. */

import { findAtPlace } from '@/lib/platform/dom/frame-position';
import type { QuietFrame } from '@/lib/protocol/frames';
import type { CommandName, Identity, PlayerReport } from '@/lib/protocol/player';
import type { FrameReport } from './frame-report';

export interface Route extends PlayerReport {
  frameId: number;
  /** On the message route, the embed's own frame. */
  contentFrameId?: number;
}

/** The routes to one player, the best first. */
export type Routes = [Route, ...Route[]];

const STANDINGS: Identity['standing'][] = ['main', 'dormant', 'waiting', 'minor'];

function byStanding(a: Identity, b: Identity): number {
  return STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing);
}

function childrenOf(parent: FrameReport, frames: readonly FrameReport[]): FrameReport[] {
  return frames
    .filter(({ parentId }) => parentId === parent.frameId)
    .sort((a, b) => a.facts.place.slot - b.facts.place.slot || a.frameId - b.frameId);
}

/** Media inside a Verona module is left alone until the user allows control. */
function isControlled({ verona }: Route): boolean {
  return verona?.isControlled === true;
}

/** Adds a message route to the foremost player inside its frame. */
function join(outer: Route, inner: Routes[]): Routes[] {
  if (outer.verona) {
    const module = inner.flat().filter(({ verona }) => verona);
    const media = module.some(isControlled) ? inner.filter(([first]) => !first.verona) : [];
    return [[outer, ...module], ...media];
  }
  if (inner.some(([first]) => first.verona)) return inner;
  // Links and buttons in an embed are its furniture, and no players of their own.
  const [foremost = [], ...others] = inner;
  return [[...foremost, outer].sort(byStanding) as Routes, ...others.filter(([first]) => first.standing !== 'dormant')];
}

function playersUnder(frame: FrameReport, frames: readonly FrameReport[]): Routes[] {
  const routes = frame.players.map((report): Route => ({ ...report, frameId: frame.frameId }));
  if (frame.facts.verona === 'module' && !routes.some(isControlled))
    return routes.filter(({ verona }) => verona).map((route) => [route]);
  const unclaimed = childrenOf(frame, frames);
  const players = routes.flatMap((route): Routes[] => {
    const child = route.embed && findAtPlace(route.embed, unclaimed, ({ facts }) => facts.place);
    if (!child) return [[route]];
    unclaimed.splice(unclaimed.indexOf(child), 1);
    return join({ ...route, contentFrameId: child.frameId }, playersUnder(child, frames));
  });
  return [...players, ...unclaimed.flatMap((child) => playersUnder(child, frames))].sort(([a], [b]) =>
    byStanding(a, b),
  );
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

/** The children of `host` for which messages are the only hope. */
export function quietFrames(host: FrameReport, frames: readonly FrameReport[]): QuietFrame[] {
  return childrenOf(host, frames).flatMap((child) => {
    const family = withDescendants(child, frames);
    const isServed = family.some(({ players }) => players.some(({ embed, standing }) => !embed && standing === 'main'));
    if (isServed || !child.facts.settled || child.facts.verona === 'module') return [];
    // A frame that we entered late may have had its Start unheard, so any Verona in the tab speaks against it.
    const witnesses = child.facts.bornAt === undefined ? frames : family;
    const isClear = child.entered && witnesses.every(({ facts }) => !facts.verona);
    return {
      place: child.facts.place,
      bornAt: child.facts.bornAt,
      mayProbe: isClear && /^https?:/.test(child.facts.place.address),
    };
  });
}
