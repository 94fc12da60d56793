import { sendToBackground } from '@/lib/platform/messaging';
import type { ScoutRequests } from '@/lib/protocol/runtime-messages';

type RollCall = ScoutRequests['rollCall'];

let ownFrameId: number | undefined;

/**
 * Replies with this frame's id if it is a `blob:` frame, which Chrome does not list. Returns whether a reply will
 * follow.
 */
export function answerRollCall({ except }: RollCall['params'], reply: (response: RollCall['result']) => void): boolean {
  if (location.protocol !== 'blob:' || (ownFrameId !== undefined && except.includes(ownFrameId))) return false;
  void sendToBackground('whichFrame').then((id) => {
    ownFrameId = id;
    reply(ownFrameId === undefined ? undefined : { frameId: ownFrameId, url: location.href });
  });
  return true;
}
