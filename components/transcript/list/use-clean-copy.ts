import { dequal } from 'dequal';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Article } from '@/lib/core/export/article';
import { textBetween } from '@/lib/core/export/text';
import { pointsOf, selectedRanges } from './selection';
import type { CueWindow } from './use-cue-window';

function rowOf(node: Node | null | undefined): number | undefined {
  const element = node instanceof Element ? node : node?.parentElement;
  const index = element?.closest<HTMLElement>('[data-index]')?.dataset.index;
  return index === undefined ? undefined : Number(index);
}

/** The selected text of the second track, if the selection both starts and ends in that track. */
function secondTrackText(first: Range, last: Range): string | undefined {
  if (![first.startContainer, last.endContainer].every((node) => node.parentElement?.closest('.beside')))
    return undefined;
  const range = first.cloneRange();
  range.setEnd(last.endContainer, last.endOffset);
  const paragraphs = [...range.cloneContents().querySelectorAll('.beside')].map(({ textContent }) => textContent);
  return paragraphs.filter(Boolean).join('\n\n') || range.toString();
}

/**
 * Copies a selection from the transcript's data, since the rows between its ends may not be rendered.
 * Returns the rows in which the selection starts and ends, which must stay in the DOM.
 */
export function useCleanCopy({ list }: CueWindow, getArticle: () => Article): number[] {
  const [endRows, setEndRows] = useState<number[]>([]);
  const latestGetArticle = useRef(getArticle);
  latestGetArticle.current = getArticle;

  useLayoutEffect(() => {
    const lifetime = new AbortController();
    const options = { signal: lifetime.signal };
    const onSelectionChange = (): void => {
      const selection = getSelection();
      const rows = [selection?.anchorNode, selection?.focusNode].flatMap((node) => rowOf(node) ?? []);
      // The list renders again only if the rows differ.
      setEndRows((previous) => (dequal(previous, rows) ? previous : rows));
    };
    const onCopy = (event: ClipboardEvent): void => {
      const rows = list.scroller?.firstElementChild;
      const ranges = rows?.checkVisibility({ visibilityProperty: true }) ? selectedRanges(rows) : undefined;
      if (!rows || !ranges) return;
      const text = secondTrackText(...ranges) ?? textBetween(latestGetArticle.current(), ...pointsOf(rows, ranges));
      // Within a heading, the browser's own copy is right.
      if (!text) return;
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('selectionchange', onSelectionChange, options);
    document.addEventListener('copy', onCopy, options);
    return () => lifetime.abort();
  }, [list]);

  return endRows;
}
