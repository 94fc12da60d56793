import { within } from '@/lib/core/util/lifetime';
import type { FrameSnapshot } from '@/lib/protocol/runtime-messages';
import { type FrameReport, reportsOf } from '@/lib/session/frames/frame-report';
import { sendToFrame } from '@/lib/session/frames/send-to-frame';
import { framesOf } from '@/lib/session/frames/tab-frames';

/** A frame whose script blocks must not hold up the others. */
const ANSWER_WAIT = 2000;

/** Asks every frame of a tab afresh, so that the background has nothing to lose when it is stopped. */
export async function collectFrameReports(tabId: number, onLate: () => void = () => undefined): Promise<FrameReport[]> {
  const ask = async (frameId: number): Promise<[number, FrameSnapshot | undefined]> => {
    const asking = sendToFrame({ tabId, frameId }, 'snapshot');
    return [frameId, await within(ANSWER_WAIT, asking, onLate)];
  };
  const frames = await framesOf(tabId, onLate);
  const answers = new Map(await Promise.all(frames.map(({ frameId }) => ask(frameId))));
  return reportsOf(frames, (frameId) => ({ ...answers.get(frameId), isClosed: !answers.get(frameId) }));
}
