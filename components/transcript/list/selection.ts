import type { TextPoint } from '@/lib/core/export/text';
import { pointAt } from './text-points';

/**
 * The first and last range of the selection, if it touches the rows. Firefox splits a selection into several ranges
 * around text that cannot be selected.
 */
export function selectedRanges(rows: Element): [first: Range, last: Range] | undefined {
  const selection = getSelection();
  if (!selection?.rangeCount || selection.isCollapsed) return undefined;
  const first = selection.getRangeAt(0);
  const last = selection.getRangeAt(selection.rangeCount - 1);
  return first.intersectsNode(rows) || last.intersectsNode(rows) ? [first, last] : undefined;
}

export function pointsOf(rows: Element, [first, last]: [Range, Range]): [from: TextPoint, to: TextPoint] {
  return [pointAt(rows, first.startContainer, first.startOffset), pointAt(rows, last.endContainer, last.endOffset)];
}
