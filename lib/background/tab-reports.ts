import { within } from '@/lib/core/util/lifetime';
import type { FrameSnapshot } from '@/lib/protocol/runtime-messages';
import { type FrameReport, reportsOf } from '@/lib/session/frames/frame-report';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { framesOf } from '@/lib/session/frames/tab-frames';

/** A frame whose script blocks must not hold up the others. */
const SNAPSHOT_TIMEOUT_MS = 2000;

/**
 * Requests a fresh snapshot from every frame of a tab, so that the background has no state to lose when it is stopped.
 * `onLate` is called if a frame responds after its timeout.
 */
export async function collectFrameReports(tabId: number, onLate: () => void = () => undefined): Promise<FrameReport[]> {
  const requestSnapshot = async (frameId: number): Promise<[number, FrameSnapshot | undefined]> => {
    const pending = sendToFrame({ tabId, frameId }, 'snapshot');
    return [frameId, await within(SNAPSHOT_TIMEOUT_MS, pending, onLate)];
  };
  const frames = await framesOf(tabId, onLate);
  const snapshots = new Map(await Promise.all(frames.map(({ frameId }) => requestSnapshot(frameId))));
  return reportsOf(frames, (frameId) => ({ ...snapshots.get(frameId), isClosed: !snapshots.get(frameId) }));
}
