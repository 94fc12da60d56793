import { labelOf } from '@/lib/core/util/untrusted';
import { parentOf } from '@/lib/platform/dom/ancestors';

const HEADINGS = 'h1,h2,h3,h4,h5,h6,figcaption';
const MAX_ANCESTOR_DEPTH = 6;

/** The name that the page gives the element itself. */
export function ownTitle(element: Element): string {
  const root = element.getRootNode() as Document | ShadowRoot;
  const labelIds = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  return (
    labelOf(labelIds.map((id) => root.getElementById?.(id)?.textContent).join(' ')) ||
    labelOf(element.getAttribute('aria-label')) ||
    labelOf(element.getAttribute('title'))
  );
}

/** The caption of the element's figure, or the closest heading before it. */
export function nearbyHeading(element: Element): string {
  const caption = labelOf(element.closest('figure')?.querySelector('figcaption')?.textContent);
  if (caption) return caption;
  let ancestor: Element | undefined = element;
  for (let depth = 0; ancestor && depth < MAX_ANCESTOR_DEPTH; depth++, ancestor = parentOf(ancestor)) {
    for (let before = ancestor.previousElementSibling; before; before = before.previousElementSibling) {
      if (before.matches(HEADINGS)) return labelOf(before.textContent);
      // A heading that comes before another player belongs to that player.
      if (before.matches('video,audio,iframe') || before.querySelector('video,audio,iframe')) return '';
    }
  }
  return '';
}
