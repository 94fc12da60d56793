interface ChromeDom {
  chrome?: { runtime?: { id?: string }; dom?: { openOrClosedShadowRoot(element: Element): ShadowRoot | null } };
}

/** An element's shadow root, open or closed. Firefox and Chrome each have their own way to reach a closed root. */
export function anyShadowRootOf(element: Element): ShadowRoot | null | undefined {
  const { chrome } = globalThis as ChromeDom;
  return (
    element.shadowRoot ??
    (element as { openOrClosedShadowRoot?: ShadowRoot }).openOrClosedShadowRoot ??
    // Chrome's way throws in a script whose extension has been reloaded or removed.
    (element instanceof HTMLElement && chrome?.runtime?.id ? chrome.dom?.openOrClosedShadowRoot(element) : null)
  );
}

/** Looking for a closed root is slow, so it is done only for elements that are likely to have one. */
function shadowRootOf(element: Element): ShadowRoot | null | undefined {
  const isLikelyHost = element.localName.includes('-') || (element.localName === 'div' && !element.firstChild);
  return isLikelyHost ? anyShadowRootOf(element) : element.shadowRoot;
}

/** Every shadow root at or below `start`, at any depth. */
export function shadowRootsIn(start: Node): ShadowRoot[] {
  const roots: ShadowRoot[] = [];
  const pending = [start];
  for (let top = pending.pop(); top; top = pending.pop()) {
    const walker = document.createTreeWalker(top, NodeFilter.SHOW_ELEMENT);
    for (let node: Node | null = top; node; node = walker.nextNode()) {
      const root = node.nodeType === Node.ELEMENT_NODE && shadowRootOf(node as Element);
      if (!root) continue;
      roots.push(root);
      pending.push(root);
    }
  }
  return roots;
}
