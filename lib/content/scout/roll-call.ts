import { sendToBackground } from '@/lib/platform/messaging';
import type { RollCall, RollCallAnswer } from '@/lib/protocol/runtime-messages';

let ownId: number | undefined;

/** Answers if this frame is one that the browser does not list. Returns whether an answer is coming. */
export function answerRollCall({ except }: RollCall, reply: (answer: RollCallAnswer | undefined) => void): boolean {
  if (location.protocol !== 'blob:' || (ownId !== undefined && except.includes(ownId))) return false;
  void sendToBackground('whichFrame').then((id) => {
    ownId = typeof id === 'number' ? id : undefined;
    reply(ownId === undefined ? undefined : { frameId: ownId, url: location.href });
  });
  return true;
}
