import { type FrameClues, NO_CLUES } from '@/lib/core/leads/lead';
import type { FrameInfo } from '@/lib/protocol/frames';
import type { PlayerReport } from '@/lib/protocol/player';
import type { TabFrame } from './tab-frames';

export interface FrameReport {
  frameId: number;
  /** -1 for the top frame. */
  parentId: number;
  info: FrameInfo;
  /** Whether Sidecue's scout runs in the frame. */
  entered: boolean;
  hasBridge: boolean;
  players: readonly PlayerReport[];
  clues: FrameClues;
}

export interface FrameResponse {
  info?: FrameInfo;
  players?: readonly PlayerReport[];
  clues?: FrameClues;
  /** The browser keeps Sidecue out of the frame, so no response will come. */
  isClosed: boolean;
}

/** Joins the browser's list of frames with each frame's response, and finds the parents that the list lacks. */
export function reportsOf(frames: readonly TabFrame[], responseOf: (frameId: number) => FrameResponse): FrameReport[] {
  const joined = frames.map((frame) => ({ ...frame, ...responseOf(frame.frameId) }));
  const topId = frames.find(({ parentId }) => parentId === -1)?.frameId ?? 0;
  const hostOf = (path = ''): number =>
    joined.find(({ info }) => info?.path === path.replace(/\/[^/]*$/, ''))?.frameId ?? topId;
  return joined.map(({ frameId, parentId, url, info, players, clues, isClosed }) => ({
    frameId,
    parentId: parentId ?? hostOf(info?.path),
    info: info ?? { position: { slot: -1, url }, settled: isClosed },
    entered: info !== undefined,
    hasBridge: players !== undefined,
    players: players ?? [],
    clues: clues ?? NO_CLUES,
  }));
}
