/** Walks up the tree as it is drawn, out of shadow roots. */

export function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
}

/** The element itself, and then its ancestors from the inside out. */
export function ancestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let next: Element | undefined = element; next; next = parentOf(next)) ancestors.push(next);
  return ancestors;
}

/**
 * The words by which a page names an element for itself: its tag, id, classes, and the attributes that serve as such.
 */
export function namesOf(element: Element): string {
  const values = ['id', 'class', 'part', 'data-part', 'data-purpose', 'data-test', 'data-testid'].map((name) =>
    element.getAttribute(name),
  );
  return [element.localName, ...values].filter(Boolean).join(' ');
}
