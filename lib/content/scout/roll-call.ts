import { sendToBackground } from '@/lib/platform/messaging';
import type { ScoutRequests } from '@/lib/protocol/runtime-messages';

type RollCall = ScoutRequests['rollCall'];

let ownId: number | undefined;

/** Answers if this frame is one that the browser does not list. Returns whether an answer is coming. */
export function answerRollCall({ except }: RollCall['params'], reply: (answer: RollCall['result']) => void): boolean {
  if (location.protocol !== 'blob:' || (ownId !== undefined && except.includes(ownId))) return false;
  void sendToBackground('whichFrame').then((id) => {
    ownId = id;
    reply(ownId === undefined ? undefined : { frameId: ownId, url: location.href });
  });
  return true;
}
