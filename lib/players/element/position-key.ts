import { stableUrl } from '@/lib/core/urls/media-key';

/** The key of last resort: the page, and which of its kind the element is. */
export function keyOfPosition(element: Element): string {
  const siblings = (element.getRootNode() as ParentNode).querySelectorAll(CSS.escape(element.localName));
  return `${stableUrl(location.href)}#${element.localName}-${[...siblings].indexOf(element)}`;
}
