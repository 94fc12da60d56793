const OUTLINE = { outline: '4px solid #ffb000', outlineOffset: '-4px' };
const OUTLINE_DURATION_MS = 3000;

/** The element, or for hidden audio the closest ancestor that takes up room. */
function visiblePart(element: Element): Element {
  let part = element;
  while (part.parentElement && part.getBoundingClientRect().height < 8) part = part.parentElement;
  return part;
}

/** Scrolls to a player and outlines it. The outline is an animation, so the page's DOM and focus do not change. */
export function reveal(element: Element): void {
  const part = visiblePart(element);
  const prefersReducedMotion = matchMedia('(prefers-reduced-motion: reduce)').matches;
  part.scrollIntoView({ block: 'center', inline: 'nearest', behavior: prefersReducedMotion ? 'instant' : 'smooth' });
  // Firefox lets a content script pass keyframes only to the constructor.
  new Animation(new KeyframeEffect(part, [OUTLINE, OUTLINE], OUTLINE_DURATION_MS)).play();
}
