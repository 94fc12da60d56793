import { stableUrl } from '@/lib/core/urls/media-key';

/** The media key of last resort: the page's URL, and the element's index among those with the same tag name. */
export function keyOfPosition(element: Element): string {
  const sameTag = (element.getRootNode() as ParentNode).querySelectorAll(CSS.escape(element.localName));
  return `${stableUrl(location.href)}#${element.localName}-${[...sameTag].indexOf(element)}`;
}
