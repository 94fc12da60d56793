import type { FrameInfo } from '@/lib/protocol/frames';
import type { PlayerReport } from '@/lib/protocol/player';
import type { TabFrame } from './tab-frames';

export interface FrameReport {
  frameId: number;
  /** -1 for the top frame. */
  parentId: number;
  info: FrameInfo;
  /** Whether a script of ours runs in it. */
  entered: boolean;
  hasBridge: boolean;
  players: readonly PlayerReport[];
}

export interface FrameAnswer {
  info?: FrameInfo;
  players?: readonly PlayerReport[];
  /** The browser keeps Sidecue out, so no answer will come. */
  isClosed: boolean;
}

/** Joins the browser's list of frames with what each has answered, and finds the parents that the list lacks. */
export function reportsOf(frames: readonly TabFrame[], answerOf: (frameId: number) => FrameAnswer): FrameReport[] {
  const answered = frames.map((frame) => ({ ...frame, ...answerOf(frame.frameId) }));
  const topId = frames.find(({ parentId }) => parentId === -1)?.frameId ?? 0;
  const hostOf = (path = ''): number =>
    answered.find(({ info }) => info?.path === path.replace(/\/[^/]*$/, ''))?.frameId ?? topId;
  return answered.map(({ frameId, parentId, url, info, players, isClosed }) => ({
    frameId,
    parentId: parentId ?? hostOf(info?.path),
    info: info ?? { position: { slot: -1, url }, settled: isClosed },
    entered: info !== undefined,
    hasBridge: players !== undefined,
    players: players ?? [],
  }));
}
