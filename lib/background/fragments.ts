/** Decides which player the media fragment in a page's or a frame's URL is for. */

import type { Fragment } from '@/lib/core/clips/fragment';
import { mediaTag, type PageFragment, pageFragmentOf } from '@/lib/core/clips/page-fragment';
import type { FrameReport } from '@/lib/session/frames/frame-report';
import { listPlayers, type Routes } from '@/lib/session/frames/listing';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { mediaKeyOf } from '@/lib/session/tab/player-view';
import { playersWithFeatures } from './assignments';
import { collectFrameReports } from './tab-reports';

async function fragmentOfFrame(tabId: number, { frameId, info }: FrameReport): Promise<PageFragment | undefined> {
  const fragment = pageFragmentOf(info.position.url);
  if (!fragment) return undefined;
  const { hash } = new URL(info.position.url);
  const mayFollow = await sendToFrame({ tabId, frameId }, 'mayFollowHash', { hash });
  return mayFollow === false ? undefined : fragment;
}

/**
 * Returns the fragment of each player, by its index in `players`. A document's fragment is for the player that it
 * names, or else for the first player within the document. Only the URLs of `sourceFrames` are read.
 */
export async function fragmentsFor(
  tabId: number,
  frames: readonly FrameReport[],
  players: readonly Routes[],
  sourceFrames = frames,
): Promise<(Fragment | undefined)[]> {
  const isWithin = (frameId: number | undefined, ancestor: number): boolean =>
    frameId !== undefined &&
    (frameId === ancestor || isWithin(frames.find((frame) => frame.frameId === frameId)?.parentId, ancestor));
  const fragments: (Fragment | undefined)[] = [];
  // The outermost frame's fragment wins, since that is the link that the user followed.
  for (const frame of sourceFrames.toSorted((a, b) => a.frameId - b.frameId)) {
    const found = await fragmentOfFrame(tabId, frame);
    if (!found) continue;
    const { media, ...fragment } = found;
    const isTarget = (routes: Routes): boolean =>
      isWithin(routes[0].frameId, frame.frameId) && (!media || media === mediaTag(mediaKeyOf(routes)));
    const index = players.findIndex(isTarget);
    if (index >= 0) fragments[index] ??= fragment;
  }
  return fragments;
}

/** Applies a media fragment after the user has followed a link to it within a frame's document. */
export async function followHash(tabId: number, frameId: number): Promise<void> {
  const frames = await collectFrameReports(tabId);
  const players = playersWithFeatures(listPlayers(frames));
  const fragments = await fragmentsFor(
    tabId,
    frames,
    players,
    frames.filter((frame) => frame.frameId === frameId),
  );
  for (const [index, [primary]] of players.entries()) {
    const fragment = fragments[index];
    if (!fragment) continue;
    await sendToFrame({ tabId, frameId: primary.frameId }, 'followFragment', { playerId: primary.id, fragment });
  }
}
