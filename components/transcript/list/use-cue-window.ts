import { useLayoutEffect, useMemo, useReducer, useRef } from 'preact/hooks';
import { type Passage, passageOfCue } from '@/lib/core/passages/passages';
import type { Cue } from '@/lib/core/transcript/model';
import { preferences } from '@/lib/storage/preferences/live';
import { ListWindow, type RowPlacement } from './list-window';

const TYPICAL_LINE = 24;
/** In pixels, at the usual text size. */
const LEAST = { font: 14, letter: 6 };
/** A list of no more cues is rendered whole, so that a screen reader and the browser's search see all of it. */
const SHORT_LIST = 250;

function leastHeightOf(cues: readonly Cue[], passage: Passage | undefined): number {
  if (!passage || cues.length <= SHORT_LIST) return 0;
  const letters = cues.slice(passage.from, passage.to).reduce((sum, { text }) => sum + text.length, 0);
  const { textSize, lineSpacing } = preferences.peek();
  const scale = textSize / 100;
  return LEAST.font * scale * lineSpacing * Math.max(1, (letters * LEAST.letter * scale) / innerWidth);
}

/** The windowed list of passages, addressed by cue. */
export interface CueWindow {
  list: ListWindow;
  cueCount(): number;
  element(cue: number): HTMLElement | undefined;
  show(cue: number, placement: RowPlacement): void;
  cuesInView(): number[];
}

export function cueOf(node: EventTarget | null): number | undefined {
  const element = node instanceof Element ? node : (node as Node | null)?.parentElement;
  const cue = element?.closest<HTMLElement>('[data-cue]')?.dataset.cue;
  return cue === undefined ? undefined : Number(cue);
}

export function useCueWindow(cues: readonly Cue[], passages: readonly Passage[]): CueWindow {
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
  list.leastHeight = (row) => leastHeightOf(cues, passages[row]);
  // Fixed for the list's life, since a change would move what is on screen.
  list.typicalRow = useMemo(() => TYPICAL_LINE * (1 + Math.min(8, cueWindow.cueCount() / (passages.length || 1))), []);
  useLayoutEffect(() => list.settle());
  useLayoutEffect(() => {
    const onResize = (): void => render();
    addEventListener('resize', onResize);
    return () => removeEventListener('resize', onResize);
  }, []);
  return cueWindow;
}
