/** The frames and players around a player, whose clues and claims bear on its captions. */

import { declaredFor } from '@/lib/core/leads/json-ld';
import type { DeclaredMedia } from '@/lib/core/leads/lead';
import type { FrameReport } from './frame-report';
import { type Routes, withDescendants } from './listing';

/** A frame, with every player in it or in the frames below it. */
export interface Surrounding {
  frame: FrameReport;
  /** The other players there, without those that are decorative or only links. */
  rivals: Routes[];
}

/** The player's own frame and that frame's host. Empty in a Verona test, where nothing may be requested again. */
export function surroundingsOf(
  [primary]: Routes,
  players: readonly Routes[],
  frames: readonly FrameReport[],
): Surrounding[] {
  const own = frames.find(({ frameId }) => frameId === primary.frameId);
  const host = frames.find(({ frameId }) => frameId === own?.parentId);
  const isInTest = (frame: FrameReport | undefined): boolean =>
    frame !== undefined &&
    (frame.info.verona !== undefined || isInTest(frames.find(({ frameId }) => frameId === frame.parentId)));
  if (primary.verona || isInTest(own)) return [];
  const isRival = ([other]: Routes): boolean =>
    other.id !== primary.id && other.status !== 'minor' && (other.status !== 'dormant' || primary.status === 'dormant');
  return [own, host].flatMap((frame) => {
    if (!frame) return [];
    const frameIds = withDescendants(frame, frames).map(({ frameId }) => frameId);
    return { frame, rivals: players.filter((routes) => isRival(routes) && frameIds.includes(routes[0].frameId)) };
  });
}

/** The URLs by which a page or a file may name a player's media. */
export function mediaUrlsOf(routes: Routes): string[] {
  const urls = routes.flatMap(({ fileUrl, manifests, embed, mediaKey }) => [
    fileUrl,
    manifests[0],
    embed?.url,
    mediaKey,
  ]);
  return urls.filter((url): url is string => url !== undefined && /^https?:[^#]*$/.test(url));
}

/** What the JSON-LD of the frames around a player says of its media, and which frame says it. */
export function declarationOf(
  routes: Routes,
  surroundings: readonly Surrounding[],
): [DeclaredMedia, FrameReport] | undefined {
  const [{ state, frameId, mediaSince }] = routes;
  const ownUrl = surroundings[0]?.frame.info.position.url ?? '';
  for (const { frame, rivals } of surroundings) {
    // A page's description is seldom rewritten when its player moves on, so it then counts only if it names the media.
    const hasMovedOn = frame.clues.pastMedia.some(({ mediaKey, until }) => mediaKey && until <= mediaSince);
    const declared = declaredFor(frame.clues.declared, {
      urls: [...mediaUrlsOf(routes), ...(frame.frameId === frameId ? [] : [ownUrl])],
      duration: state.duration,
      isAlone: rivals.length === 0 && !hasMovedOn,
    });
    if (declared) return [declared, frame];
  }
  return undefined;
}
