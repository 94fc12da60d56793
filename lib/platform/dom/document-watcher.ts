import { coalesced, onAbort } from '@/lib/core/util/lifetime';
import { shadowRootsIn } from './shadow-roots';

const SETTLE_MS = 150;
/** Beyond this many added nodes, one walk of the document is cheaper than a walk of each. */
const MAX_ADDED_NODES = 500;
const OBSERVED = { childList: true, subtree: true, attributeFilter: ['src', 'srcdoc', 'href', 'title', 'loop'] };

/** Watches the document and its shadow roots, and reports a burst of changes once. */
export class DocumentWatcher {
  readonly #roots = new Set<Document | ShadowRoot>();
  readonly #observer = new MutationObserver((records) => this.#note(records));
  readonly #settleSoon: () => void;
  #added: Node[] = [];

  constructor(
    private readonly onChange: () => void,
    private readonly signal: AbortSignal,
    /** Called for each root, to add listeners for events that do not leave a shadow tree. */
    private readonly onRoot?: (root: Document | ShadowRoot) => void,
  ) {
    this.#settleSoon = coalesced(SETTLE_MS, () => this.#settle(), signal);
    onAbort(signal, () => this.#observer.disconnect());
  }

  /** Walks the whole document. No mutation is reported when a shadow root is attached to an existing element. */
  survey(): void {
    this.#added = [document];
    this.#settle();
  }

  queryAll(selector: string): Element[] {
    return [...this.#roots].flatMap((root) => [...root.querySelectorAll(selector)]);
  }

  #note(records: MutationRecord[]): void {
    for (const { addedNodes } of records) {
      if (this.#added.length > MAX_ADDED_NODES) break;
      for (const node of addedNodes) if (node.nodeType === Node.ELEMENT_NODE) this.#added.push(node);
    }
    this.#settleSoon();
  }

  #settle(): void {
    const starts = this.#added.length > MAX_ADDED_NODES ? [document] : this.#added;
    this.#added = [];
    for (const root of this.#roots) if (!root.isConnected) this.#roots.delete(root);
    for (const root of [document, ...starts.filter((node) => node.isConnected).flatMap(shadowRootsIn)]) {
      if (this.#roots.has(root)) continue;
      this.#roots.add(root);
      this.#observer.observe(root, OBSERVED);
      root.addEventListener('loadstart', this.#settleSoon, { capture: true, signal: this.signal });
      this.onRoot?.(root);
    }
    this.onChange();
  }
}
