import type { Markup } from '@/lib/core/transcript/model';

/** Replaces a range of the plain text. What is inserted takes the style of the place where the range starts. */
export function spliceMarkup(markup: readonly Markup[], from: number, to: number, inserted: string): Markup[] {
  let offset = 0;
  let pending = inserted;
  const visit = (nodes: readonly Markup[]): Markup[] =>
    nodes.flatMap((node): Markup[] => {
      if (typeof node !== 'string') {
        // A ruby annotation is not part of the plain text, and is removed only with its base text.
        if (node.tag === 'rt') return [node];
        const children = visit(node.children);
        return children.some((child) => typeof child === 'string' || child.tag !== 'rt') ? [{ ...node, children }] : [];
      }
      const start = offset;
      offset += node.length;
      const addition = from <= offset ? pending : '';
      if (addition) pending = '';
      const text = node.slice(0, Math.max(0, from - start)) + addition + node.slice(Math.max(0, to - start));
      return text ? [text] : [];
    });
  return visit(markup);
}
