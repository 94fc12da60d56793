/** Keeps track of the few elements with text near a picture, so that a change in a large page costs little. */

import { BELOW_PICTURE, blockAround } from './text-blocks';

/** How many elements with text are looked at again for each change. */
const MAX_WATCHED = 150;
/** How many text nodes are taken from one changed subtree. */
const MAX_TEXTS_PER_CHANGE = 200;
const MAX_CHANGES = 600;

function textParentsIn(start: Node): Element[] {
  const parents: Element[] = [];
  const walker = document.createTreeWalker(start, NodeFilter.SHOW_TEXT);
  let node = start instanceof Text ? start : walker.nextNode();
  for (; node && parents.length < MAX_TEXTS_PER_CHANGE; node = walker.nextNode()) {
    if (
      node.isConnected &&
      node.parentElement &&
      /\p{L}|♪/u.test(node.nodeValue ?? '') &&
      !node.parentElement.matches('script,style')
    )
      parents.push(node.parentElement);
  }
  return parents;
}

export class NearbyText {
  readonly #watched = new Set<Element>();
  #changed = new Set<Node>();

  noteChange(node: Node): void {
    if (this.#changed.size < MAX_CHANGES) this.#changed.add(node);
  }

  /** Adds the blocks that have changed near the picture, drops those that have gone, and returns them all. */
  blocksNear(picture: DOMRect): Element[] {
    const parents = new Set([...this.#changed].flatMap(textParentsIn));
    this.#changed = new Set();
    for (const element of this.#watched) if (!element.isConnected) this.#watched.delete(element);
    for (const parent of parents) {
      const { left, right, top, bottom, width } = parent.getBoundingClientRect();
      const isNear =
        right > picture.left && left < picture.right && bottom > picture.top && top < picture.bottom + BELOW_PICTURE;
      // Text may be written first and shown afterwards, so a lone change counts even if it takes no room yet.
      if (!(isNear || (width === 0 && parents.size < 10))) continue;
      const block = blockAround(parent);
      this.#watched.delete(block);
      this.#watched.add(block);
    }
    for (const oldest of [...this.#watched].slice(0, -MAX_WATCHED)) this.#watched.delete(oldest);
    return [...this.#watched];
  }

  clear(): void {
    this.#watched.clear();
    this.#changed.clear();
  }
}
