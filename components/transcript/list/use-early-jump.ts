import { useLayoutEffect, useRef } from 'preact/hooks';
import type { CueWindow } from './use-cue-window';

/**
 * While a file is being parsed, the list has only its opening cues. A user who scrolls far down in those means that
 * share of the whole transcript, so the jump is repeated once the whole has arrived.
 */
export function useEarlyJump(cueWindow: CueWindow, isOpening: boolean, onJump: () => void): void {
  const wasOpening = useRef(isOpening);
  const hasJustCompleted = wasOpening.current && !isOpening;
  wasOpening.current = isOpening;
  // The list is measured during the render, while the DOM still has only the opening cues.
  const scroller = hasJustCompleted ? cueWindow.list.scroller : null;
  const { scrollTop = 0, scrollHeight = 0, clientHeight = 0 } = scroller ?? {};
  const share = Math.min(1, scrollTop / (scrollHeight - clientHeight));
  useLayoutEffect(() => {
    const isFarDown = scrollTop > clientHeight || share > 0.99;
    if (!isFarDown) return;
    onJump();
    cueWindow.show(Math.round(share * (cueWindow.cueCount() - 1)), 0);
  });
}
