import { hasWordOf } from '@/lib/core/util/name-words';
import { ancestorsOf, namesOf } from '@/lib/platform/dom/ancestors';
import { PLAYER_PARTS } from '../dormant/signs';
import { followersOf } from './groups';

const MAX_DEPTH = 10;
/** A player's controls and title bar make it this much taller than its picture at most. */
const MAX_GROWTH = 1.5;
const MAX_BARS_PIXELS = 100;

const namesPlayer = hasWordOf('(?!multi|single).*player');

export function isCalledPlayer(element: Element): boolean {
  return namesPlayer(namesOf(element));
}

/** Audio that is in no document is controlled from the document's player, if that has just one. */
function onlyPlayerInDocument(): Element | undefined {
  const [first, ...others] = [...document.querySelectorAll(`body :is(${PLAYER_PARTS})`)].filter(isCalledPlayer);
  return others.every((other) => first?.contains(other)) ? first : undefined;
}

/**
 * What the user sees as the player: the outermost ancestor that holds no other player, is not much larger than the
 * picture, and is called a player, is a custom element or just fits the picture. Failing that, it is the element
 * itself.
 */
export function playerBoxOf(media: HTMLMediaElement): Element {
  if (!media.isConnected) return onlyPlayerInDocument() ?? media;
  const memberCount = followersOf(media).length + 1;
  const { offsetWidth, offsetHeight, localName } = media;
  const maxHeight = localName === 'video' ? offsetHeight * memberCount * MAX_GROWTH + MAX_BARS_PIXELS : Infinity;
  let box: Element = media;
  for (const ancestor of ancestorsOf(media).slice(1, MAX_DEPTH)) {
    const { clientWidth, clientHeight, shadowRoot } = ancestor;
    const holdsOthers = ancestor.querySelectorAll('video,audio,iframe').length > memberCount;
    if (ancestor.matches('body') || holdsOthers || clientHeight > maxHeight) break;
    const justFits = offsetHeight > 0 && clientWidth === offsetWidth && clientHeight === offsetHeight;
    if (shadowRoot || justFits || isCalledPlayer(ancestor)) box = ancestor;
  }
  return box;
}
