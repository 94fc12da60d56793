/** Cheap signs of a player. They may err towards yes: the bridge decides. */

import { FACADES, linkedKind } from '@/lib/content/drivers/dormant/signs';
import { LIMITS } from '@/lib/core/util/limits';
import { isVeronaType } from '@/lib/core/verona/message-type';
import { shadowRootsIn } from '@/lib/platform/dom/shadow-roots';
import { isYandexMessage } from '@/lib/players/yandex/signs';
import { serviceAt } from '@/lib/services/catalog';

const PROTOCOL_TEXT = /"context"\s*:\s*"player\.js"|"channel"\s*:\s*"widget"|"peertube::/;
/** Services whose messages have no mark of their own. */
const PROTOCOL_ORIGIN = /\/\/(player\.(vimeo\.com|twitch\.tv)|w\.soundcloud\.com|embed\.videonest\.co)$/;

/** With a panel open, any frame may be a player that waits for a probe. */
export function hasSignOfPlayer(isPanelOpen: boolean): boolean {
  const isCandidate = ({ src }: HTMLIFrameElement): unknown => (isPanelOpen ? src : serviceAt(src));
  return (
    serviceAt(location.href) !== undefined ||
    [document, ...shadowRootsIn(document)].some(
      (root) =>
        root.querySelector(`video,audio,${FACADES}`) ||
        [...root.querySelectorAll('iframe')].some(isCandidate) ||
        [...root.querySelectorAll('a')].some(linkedKind),
    )
  );
}

export function isVeronaMessage(data: unknown): boolean {
  return isVeronaType((data as { type?: unknown } | null)?.type);
}

export function isPlayerMessage({ data, origin }: MessageEvent): boolean {
  if (PROTOCOL_ORIGIN.test(origin)) return true;
  if (typeof data !== 'string') return isVeronaMessage(data) || isYandexMessage(data);
  return data.length <= LIMITS.messageBytes && PROTOCOL_TEXT.test(data);
}
