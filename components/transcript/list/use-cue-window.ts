import { useLayoutEffect, useMemo, useReducer, useRef } from 'preact/hooks';
import { type Passage, passageOfCue } from '@/lib/core/passages/passages';
import type { Cue } from '@/lib/core/transcript/model';
import { preferences } from '@/lib/storage/preferences/live';
import { ListWindow, type RowPlacement } from './list-window';

/** These three are in pixels, at the usual text size. */
const TYPICAL_LINE_HEIGHT = 24;
const MIN_FONT_SIZE = 14;
const MIN_LETTER_WIDTH = 6;
/** A list of up to this many cues is rendered whole, so that a screen reader and the browser's search see all of it. */
const MAX_UNWINDOWED_CUES = 250;

function leastHeightOf(cues: readonly Cue[], passage: Passage | undefined): number {
  if (!passage || cues.length <= MAX_UNWINDOWED_CUES) return 0;
  const letters = cues.slice(passage.from, passage.to).reduce((sum, { text }) => sum + text.length, 0);
  const { textSize, lineSpacing } = preferences.peek();
  const scale = textSize / 100;
  return MIN_FONT_SIZE * scale * lineSpacing * Math.max(1, (letters * MIN_LETTER_WIDTH * scale) / innerWidth);
}

/** The windowed list of passages, addressed by the index of a cue. */
export interface CueWindow {
  list: ListWindow;
  cueCount(): number;
  element(cue: number): HTMLElement | undefined;
  show(cue: number, placement: RowPlacement): void;
  cuesInView(): number[];
}

/** The index of the cue whose element contains a node. */
export function cueOf(node: EventTarget | null): number | undefined {
  const element = node instanceof Element ? node : (node as Node | null)?.parentElement;
  const cue = element?.closest<HTMLElement>('[data-cue]')?.dataset.cue;
  return cue === undefined ? undefined : Number(cue);
}

export function useCueWindow(cues: readonly Cue[], passages: readonly Passage[]): CueWindow {
  const [, render] = useReducer<number, void>((renders) => renders + 1, 0);
  const latestPassages = useRef(passages);
  latestPassages.current = passages;
  const cueWindow = useMemo((): CueWindow => {
    const list = new ListWindow(render);
    const selector = (cue: number): string => `[data-cue="${cue}"]`;
    return {
      list,
      cueCount: () => latestPassages.current.at(-1)?.to ?? 0,
      element: (cue) => list.scroller?.querySelector<HTMLElement>(selector(cue)) ?? undefined,
      show: (cue, placement) =>
        list.show({ row: passageOfCue(latestPassages.current, cue), part: selector(cue), placement }),
      cuesInView: () => list.inView('li:not(.parked) [data-cue]').map((element) => Number(element.dataset.cue)),
    };
  }, []);
  const { list } = cueWindow;
  list.count = passages.length;
  list.leastHeight = (row) => leastHeightOf(cues, passages[row]);
  // Fixed for the list's life, since a change would move what is on screen.
  list.typicalRowHeight = useMemo(
    () => TYPICAL_LINE_HEIGHT * (1 + Math.min(8, cueWindow.cueCount() / (passages.length || 1))),
    [],
  );
  useLayoutEffect(() => list.settle());
  useLayoutEffect(() => {
    const onResize = (): void => render();
    addEventListener('resize', onResize);
    return () => removeEventListener('resize', onResize);
  }, []);
  return cueWindow;
}
