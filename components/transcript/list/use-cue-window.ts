import { useLayoutEffect, useMemo, useReducer, useRef } from 'preact/hooks';
import { type Passage, passageOfCue } from '@/lib/reading/passages';
import { ListWindow, type Placement } from './list-window';

const TYPICAL_LINE = 24;

/** The windowed list of passages, addressed by cue. */
export interface CueWindow {
  list: ListWindow;
  cueCount(): number;
  element(cue: number): HTMLElement | undefined;
  show(cue: number, placement: Placement): void;
  cuesInView(): number[];
}

export function cueOf(node: EventTarget | null): number | undefined {
  const element = node instanceof Element ? node : (node as Node | null)?.parentElement;
  const cue = element?.closest<HTMLElement>('[data-cue]')?.dataset.cue;
  return cue === undefined ? undefined : Number(cue);
}

export function useCueWindow(passages: readonly Passage[]): CueWindow {
  const [, render] = useReducer<number, void>((renders) => renders + 1, 0);
  const latest = useRef(passages);
  latest.current = passages;
  const cueWindow = useMemo((): CueWindow => {
    const list = new ListWindow(render);
    const selector = (cue: number): string => `[data-cue="${cue}"]`;
    return {
      list,
      cueCount: () => latest.current.at(-1)?.to ?? 0,
      element: (cue) => list.scroller?.querySelector<HTMLElement>(selector(cue)) ?? undefined,
      show: (cue, placement) => list.show({ row: passageOfCue(latest.current, cue), part: selector(cue), placement }),
      cuesInView: () => list.inView('li:not(.parked) [data-cue]').map((element) => Number(element.dataset.cue)),
    };
  }, []);
  const { list } = cueWindow;
  list.count = passages.length;
  // Fixed for the list's life, since a change would move what is on screen.
  list.typicalRow = useMemo(() => TYPICAL_LINE * (1 + Math.min(8, cueWindow.cueCount() / (passages.length || 1))), []);
  useLayoutEffect(() => list.settle());
  return cueWindow;
}
