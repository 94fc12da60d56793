import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Article } from '@/lib/export/article';
import { textBetween } from '@/lib/export/text';
import { pointAt } from './text-points';
import type { CueWindow } from './use-cue-window';

function rowOf(node: Node | null | undefined): number | undefined {
  const index = (node instanceof Element ? node : node?.parentElement)?.closest<HTMLElement>('[data-index]')?.dataset
    .index;
  return index === undefined ? undefined : Number(index);
}

/** What a selection that starts and ends in the second track holds of it. */
function secondTrackText(first: Range, last: Range): string | undefined {
  if (![first.startContainer, last.endContainer].every((node) => node.parentElement?.closest('.beside')))
    return undefined;
  const range = first.cloneRange();
  range.setEnd(last.endContainer, last.endOffset);
  const paragraphs = [...range.cloneContents().querySelectorAll('.beside')].map(({ textContent }) => textContent);
  return paragraphs.filter(Boolean).join('\n\n') || range.toString();
}

/**
 * Copies a selection from the transcript itself, since the rows between its ends may not be rendered.
 * Returns the rows of its ends, which must stay in the DOM.
 */
export function useCleanCopy({ list }: CueWindow, article: () => Article): number[] {
  const [ends, setEnds] = useState('');
  const latest = useRef(article);
  latest.current = article;

  useLayoutEffect(() => {
    const lifetime = new AbortController();
    const options = { signal: lifetime.signal };
    const onSelectionChange = (): void => {
      const selection = getSelection();
      setEnds([selection?.anchorNode, selection?.focusNode].flatMap((node) => rowOf(node) ?? []).join());
    };
    const onCopy = (event: ClipboardEvent): void => {
      const selection = getSelection();
      const rows = list.scroller?.firstElementChild;
      if (
        !rows ||
        !selection?.rangeCount ||
        selection.isCollapsed ||
        !rows.checkVisibility({ visibilityProperty: true })
      )
        return;
      // Firefox splits a selection into ranges around text that cannot be selected.
      const [first, last] = [selection.getRangeAt(0), selection.getRangeAt(selection.rangeCount - 1)];
      if (!first.intersectsNode(rows) && !last.intersectsNode(rows)) return;
      const text =
        secondTrackText(first, last) ??
        textBetween(
          latest.current(),
          pointAt(rows, first.startContainer, first.startOffset),
          pointAt(rows, last.endContainer, last.endOffset),
        );
      // Within a heading, the browser's own copy is right.
      if (!text) return;
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('selectionchange', onSelectionChange, options);
    document.addEventListener('copy', onCopy, options);
    return () => lifetime.abort();
  }, [list]);

  return ends ? ends.split(',').map(Number) : [];
}
