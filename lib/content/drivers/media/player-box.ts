import { hasWordOf } from '@/lib/core/util/name-words';
import { ancestorsOf, namesOf } from '@/lib/platform/dom/ancestors';
import { followersOf } from './groups';

const MAX_DEPTH = 10;
/** A player's controls and title bar make it this much larger than its picture at most. */
const MAX_GROWTH = 1.5;
const namesPlayer = hasWordOf('.*player');

/**
 * What the user sees as the player: the outermost ancestor that is called a player or is a custom element, holds no other
 * player, and is not much larger than the picture. It is the media element itself if there is none.
 */
export function playerBoxOf(media: HTMLMediaElement): Element {
  const members = [media, ...followersOf(media)];
  const pictureHeight = media.localName === 'video' ? media.offsetHeight * members.length : Infinity;
  let box: Element = media;
  for (const ancestor of ancestorsOf(media).slice(1, MAX_DEPTH)) {
    const holdsOthers = ancestor.querySelectorAll('video,audio,iframe').length > members.length;
    if (ancestor.matches('body') || holdsOthers || ancestor.clientHeight > pictureHeight * MAX_GROWTH + 100) break;
    if (ancestor.shadowRoot || namesPlayer(namesOf(ancestor))) box = ancestor;
  }
  return box;
}
