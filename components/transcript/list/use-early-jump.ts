import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CueWindow } from './use-cue-window';

/** While a list has only a file's opening, a jump far down means that share of the whole, and is made again in it. */
export function useEarlyJump(cues: CueWindow, isOpening: boolean, onJump: () => void): void {
  const wasOpening = useRef(isOpening);
  // In the render, while the page still has the opening.
  const {
    scrollTop = 0,
    scrollHeight = 0,
    clientHeight = 0,
  } = (wasOpening.current && !isOpening && cues.list.scroller) || {};
  wasOpening.current = isOpening;
  const share = Math.min(1, scrollTop / (scrollHeight - clientHeight));
  useLayoutEffect(() => {
    if (!(scrollTop > clientHeight || share > 0.99)) return;
    onJump();
    cues.show(Math.round(share * (cues.cueCount() - 1)), 0);
  });
}
