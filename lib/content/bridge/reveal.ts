const OUTLINE = { outline: '4px solid #ffb000', outlineOffset: '-4px' };

/** The element, or for hidden audio the closest ancestor that takes up room. */
function visiblePart(element: Element): Element {
  let part = element;
  while (part.parentElement && part.getBoundingClientRect().height < 8) part = part.parentElement;
  return part;
}

/** Scrolls to a player and outlines it. An animation does that with no change to the page's DOM or focus. */
export function reveal(element: Element): void {
  const part = visiblePart(element);
  const isCalm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  part.scrollIntoView({ block: 'center', inline: 'nearest', behavior: isCalm ? 'instant' : 'smooth' });
  // Firefox lets a content script pass keyframes only to the constructor.
  new Animation(new KeyframeEffect(part, [OUTLINE, OUTLINE], 3000)).play();
}
