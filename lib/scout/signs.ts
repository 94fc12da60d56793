/** Cheap signs of a player. They may err towards yes: the bridge decides. */
import { shadowRootsIn } from '@/lib/dom/shadow-roots';
import { LIMITS } from '@/lib/limits';
import { isVeronaType } from '@/lib/verona/signs';

const PLAYER_ELEMENTS = 'video,audio';

const EMBED_ADDRESS =
  /^https?:\/\/([^/?#]*(youtube(-nocookie|education)?\.com|mediadelivery\.net|gumlet\.io)\/(embed|play)|[^/?#]*bunnycdn\.com\/play|streamable\.com\/e\/)/;

export function isEmbedAddress(address: string): boolean {
  return EMBED_ADDRESS.test(address);
}

/** With a panel open, any frame may be a player that waits for a probe. */
export function hasSignOfPlayer(isPanelOpen: boolean): boolean {
  const isCandidate = ({ src }: HTMLIFrameElement): boolean => (isPanelOpen ? src !== '' : isEmbedAddress(src));
  return (
    isEmbedAddress(location.href) ||
    [document, ...shadowRootsIn(document)].some(
      (root) => root.querySelector(PLAYER_ELEMENTS) || [...root.querySelectorAll('iframe')].some(isCandidate),
    )
  );
}

export function isVeronaMessage(data: unknown): boolean {
  return isVeronaType((data as { type?: unknown } | null)?.type);
}

export function isPlayerMessage(data: unknown): boolean {
  if (typeof data !== 'string') return isVeronaMessage(data);
  return data.length <= LIMITS.messageBytes && /"context"\s*:\s*"player\.js"|"channel"\s*:\s*"widget"/.test(data);
}
