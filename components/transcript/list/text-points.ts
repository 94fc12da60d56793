import type { TextPoint } from '@/lib/core/export/text';
import { cueOf } from './use-cue-window';

/** How much of a cue's text lies before a point of the DOM. Ruby annotations do not count. */
function offsetIn(cue: Element, node: Node, offset: number): number {
  const range = document.createRange();
  range.setStart(cue, 0);
  range.setEnd(node, offset);
  const before = range.cloneContents();
  for (const annotation of before.querySelectorAll('rt')) annotation.remove();
  return before.textContent?.length ?? 0;
}

/** Maps a point of the DOM to a point of the transcript. A point between cues maps to the start of the next cue. */
export function pointAt(list: Element, node: Node, offset: number): TextPoint {
  const cue = cueOf(node);
  const elements = [...list.querySelectorAll('[data-cue]')];
  const cueElement = elements.find((element) => element.contains(node));
  if (cue !== undefined && cueElement) return { cue, offset: offsetIn(cueElement, node, offset) };
  const point = document.createRange();
  point.setStart(node, offset);
  const next = elements.find((element) => point.comparePoint(element, 0) >= 0);
  const row = (node instanceof Element ? node : node.parentElement)?.closest('[data-index]');
  // Outside any row, the point is before or after all the rows, rendered or not.
  if (!row && next === elements[0]) return { cue: 0, offset: 0 };
  if (next && (!row || row.contains(next))) return { cue: cueOf(next) ?? 0, offset: 0 };
  const previous = row && elements.findLast((element) => row.contains(element));
  return { cue: previous ? (cueOf(previous) ?? 0) : Infinity, offset: Infinity };
}

/** The offset in a cue's text under the pointer. Undefined for a click that a key or a script made. */
export function offsetUnder({ clientX, clientY, detail, target }: MouseEvent): number | undefined {
  const cue = (target as Element).closest('[data-cue]');
  const position = detail > 0 ? document.caretPositionFromPoint?.(clientX, clientY) : undefined;
  return cue && position && cue.contains(position.offsetNode)
    ? offsetIn(cue, position.offsetNode, position.offset)
    : undefined;
}
