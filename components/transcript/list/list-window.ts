import { clamp } from '@/lib/core/util/numbers';

/** How near, in pixels, the view may come to either end of the rendered run. */
const MARGIN = 200;
/** Browsers lay out nothing much taller, so the rows that are not rendered shrink to fit. */
const TALLEST_LIST = 6_000_000;
const IN_FLOW = '[data-index]:not(.parked)';

/** Where something should go: the least way, to the reading line if it is out of the middle, or to an exact offset. */
export type RowPlacement = 'nearest' | 'reading' | 'middle' | number;

interface Target {
  row: number;
  placement: RowPlacement;
  /** A selector for the part of the row that matters. */
  part?: string;
}

/**
 * Renders a run of rows in normal flow between two paddings that stand for the others. No row is measured ahead,
 * so the cost does not grow with the list, and rows may be of any height.
 */
export class ListWindow {
  scroller: HTMLElement | null = null;
  count = 0;
  typicalRow = 44;
  /** No more than a row's height. The run is as long as it takes to fill the view by this measure. */
  leastHeight = (_row: number): number => 0;
  #first = 0;
  /** The last row that was in view, or was to come into view, when the run last moved. */
  #anchor = 0;
  #pending: Target | undefined;
  /** Where we left the scroll position, to tell our own scrolling from the user's. */
  #expected = 0;

  constructor(private readonly render: () => void) {}

  readonly attach = (scroller: HTMLElement | null): void => {
    this.scroller = scroller;
  };

  get range(): [first: number, end: number] {
    const anchor = clamp(this.#anchor, 0, this.count - 1);
    const first = anchor < this.#anchor ? this.#reach(anchor, -1) : this.#first;
    return [first, Math.min(this.count, this.#reach(anchor, 1) + 1)];
  }

  get padding(): { paddingTop: string; paddingBottom: string } {
    const [first, end] = this.range;
    return { paddingTop: `${first * this.#estimate}px`, paddingBottom: `${(this.count - end) * this.#estimate}px` };
  }

  get #estimate(): number {
    return Math.min(this.typicalRow, TALLEST_LIST / this.count);
  }

  /** The elements in view, of the rows or of their parts. */
  inView(selector = IN_FLOW): HTMLElement[] {
    const { top = 0, bottom = 0 } = this.scroller?.getBoundingClientRect() ?? {};
    return [...(this.scroller?.querySelectorAll<HTMLElement>(selector) ?? [])].filter((element) => {
      const box = element.getBoundingClientRect();
      return box.bottom > top && box.top < bottom;
    });
  }

  show(target: Target): void {
    this.#pending = target;
    const { row, placement } = target;
    // A row that goes to the top needs little above it, unless the list ends before the view does.
    const goesToTop = placement === 0 && this.#reach(row, 1) < this.count - 1;
    if (this.#isNearEdge(row, row)) this.#moveTo(row, row, goesToTop ? MARGIN : innerHeight);
    else this.settle();
  }

  /** Carries out the last `show`, once its row is in place. Call it after each render. */
  settle(): void {
    const { scroller } = this;
    const isRendered = Number(scroller?.querySelector<HTMLElement>(IN_FLOW)?.dataset.index) === this.range[0];
    if (!scroller || !this.#pending || !isRendered) return;
    const { row, part = '', placement } = this.#pending;
    this.#pending = undefined;
    const box = scroller.querySelector(`[data-index="${row}"] ${part}`)?.getBoundingClientRect();
    if (!box) return;
    const top = box.top - scroller.getBoundingClientRect().top;
    const offset = offsetFor(placement, top, box.height, scroller.clientHeight);
    if (offset === undefined) return;
    scroller.scrollTop += top - offset;
    this.#expected = scroller.scrollTop;
  }

  /** Moves the rendered run along with the view. Returns whether it was the user who scrolled. */
  onScroll(): boolean {
    if (!this.scroller || this.#pending) return false;
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    const wasUser = Math.abs(scrollTop - Math.min(this.#expected, scrollHeight - clientHeight)) > 2;
    // Small steps add up, as a trackpad makes them.
    if (wasUser || this.#expected > scrollHeight - clientHeight) this.#expected = scrollTop;
    const rows = this.inView();
    const [first, last] = [Number(rows[0]?.dataset.index), Number(rows.at(-1)?.dataset.index)];
    if (!rows[0]) this.#jump(scrollTop, scrollHeight - scrollTop, clientHeight);
    else if (this.#isNearEdge(first, last)) {
      this.#pending = {
        row: first,
        placement: rows[0].getBoundingClientRect().top - this.scroller.getBoundingClientRect().top,
      };
      this.#moveTo(first, last);
    }
    return wasUser;
  }

  #jump(above: number, below: number, viewHeight: number): void {
    const isAtEnd = below - viewHeight < 2;
    const isBefore = above < this.range[0] * this.#estimate;
    const row = isBefore ? above / this.#estimate : this.count - (isAtEnd ? 0 : below / this.#estimate);
    this.show({ row: clamp(Math.floor(row), 0, this.count - 1), placement: 0 });
  }

  #moveTo(from: number, to: number, pixelsAbove = innerHeight): void {
    [this.#first, this.#anchor] = [this.#reach(from, -1, pixelsAbove), to];
    this.render();
  }

  /** The row that lies at least so many pixels before or after another, or the list's end. */
  #reach(from: number, step: 1 | -1, pixels = innerHeight): number {
    let row = from;
    for (let left = pixels; left > 0 && row + step >= 0 && row + step < this.count; left -= this.leastHeight(row))
      row += step;
    return row;
  }

  #isNearEdge(from: number, to: number): boolean {
    const [first, end] = this.range;
    return this.#reach(from, -1, MARGIN) < first || this.#reach(to, 1, MARGIN) >= end;
  }
}

/** How far below the top of the view something should be, or undefined if it may stay. */
function offsetFor(placement: RowPlacement, top: number, height: number, viewHeight: number): number | undefined {
  if (typeof placement === 'number') return placement;
  if (placement === 'middle') return Math.max(0, viewHeight * 0.4 - height / 2);
  if (placement === 'reading') {
    const isComfortable = top >= viewHeight * 0.1 && top + height <= viewHeight * 0.75;
    return isComfortable ? undefined : clamp(viewHeight - height, 0, viewHeight * 0.25);
  }
  if (top < 0 || height > viewHeight) return 0;
  return top + height > viewHeight ? viewHeight - height : undefined;
}
