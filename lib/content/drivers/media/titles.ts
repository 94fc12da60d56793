/** Finds the best title that a media element's own frame has for it. */

import { fileName } from '@/lib/core/urls/file-name';
import { hasWordOf } from '@/lib/core/util/name-words';
import { labelOf } from '@/lib/core/util/untrusted';
import { ancestorsOf, namesOf } from '@/lib/platform/dom/ancestors';
import { nearbyHeading, ownTitle } from '@/lib/players/element/titles';
import type { Identity } from '@/lib/protocol/player';
import { followersOf } from './groups';
import { sessionMetadataOf } from './media-session';
import { mediaUrlOf } from './source';

/** Attributes in which players and their custom elements keep the title. */
const TITLE_ATTRIBUTES = ['data-title', 'media-title', 'video-title', 'videotitle', 'metadata-video-title', 'title'];
/** What libraries call themselves to a screen reader, alone or before the title. */
const PLAYER_LABEL = /^(\w+ )?(video|audio|media)[ -]?(player)?(\s*[-–:]\s+|$)/i;
const MAX_CANDIDATES = 200;
const namesTitle = hasWordOf('title');
const namesOtherTitle = hasWordOf(
  'chapter menu tooltip sub subtitle next related playlist dialog modal error settings? show ad item',
);

function withoutPlayerLabel(label: string): string {
  return /player/i.test(PLAYER_LABEL.exec(label)?.[0] ?? '') ? label.replace(PLAYER_LABEL, '') : label;
}

/** The title that the parts between the element and its player's box have in an attribute. */
function titleInAttributes(media: Element, box: Element): string {
  const ancestors = ancestorsOf(media);
  const parts = [...ancestors.slice(0, Math.max(0, ancestors.indexOf(box))), box];
  const labels = parts.flatMap((part) => TITLE_ATTRIBUTES.map((name) => labelOf(part.getAttribute(name))));
  // A wrapper's label counts only after the library's own words, since alone it may be any of its translations.
  const spoken = parts.map((part) => labelOf(part.ariaLabel)).filter((label) => withoutPlayerLabel(label) !== label);
  return [...labels, ...spoken].map(withoutPlayerLabel).find(Boolean) ?? '';
}

/** The text of the title bar that a player shows inside its box. */
function titleInBox(box: Element): string {
  const candidates = [...box.querySelectorAll('[class*=title i],[data-test*=title i]')].slice(0, MAX_CANDIDATES);
  const isTitle = (part: Element): boolean =>
    namesTitle(namesOf(part)) &&
    !part.closest('button,[role^=menu],[role=dialog],li') &&
    !ancestorsOf(part)
      .slice(0, 2)
      .some((around) => around !== box && namesOtherTitle(namesOf(around)));
  return (
    candidates
      .filter(isTitle)
      .map((part) => labelOf(part.textContent))
      .find(Boolean) ?? ''
  );
}

/** `box` is what the user sees as the player. */
export function titlesOf(media: Element, box: Element): Pick<Identity, 'title' | 'nearbyTitle' | 'lastResortTitle'> {
  const isMedia = media instanceof HTMLMediaElement;
  const isAlone = [...document.querySelectorAll<HTMLMediaElement>('video,audio')].every(
    (other) => other === media || (isMedia && followersOf(media).includes(other)),
  );
  const own = isMedia ? withoutPlayerLabel(ownTitle(media)) : '';
  // A frame that a script has filled has no title of its own, and its element stands for the player in the host.
  const frame = isAlone && frameElement ? ownTitle(frameElement) || nearbyHeading(frameElement) : '';
  return {
    title: own || (isMedia ? sessionMetadataOf(media)?.title : '') || titleInAttributes(isMedia ? media : box, box),
    nearbyTitle: titleInBox(box) || nearbyHeading(box),
    lastResortTitle: (isAlone && labelOf(document.title)) || frame || (isMedia ? fileName(mediaUrlOf(media)) : ''),
  };
}
