import { clamp } from '@/lib/core/util/numbers';

/** How near, in pixels, the view may come to either end of the rendered range. */
const MARGIN = 200;
/** In pixels. Browsers lay out nothing much taller, so the padding for unrendered rows shrinks to fit. */
const MAX_LIST_HEIGHT = 6_000_000;
const IN_FLOW = '[data-index]:not(.parked)';

/**
 * Where to scroll a row. `nearest` scrolls as little as possible. `reading` moves the row to the upper part of the
 * view, unless the row is comfortable to read already. `middle` nearly centres the row. A number is the distance from
 * the top of the view, in pixels.
 */
export type RowPlacement = 'nearest' | 'reading' | 'middle' | number;

interface Target {
  row: number;
  placement: RowPlacement;
  /** A selector for the part of the row that matters. */
  part?: string;
}

/**
 * Renders a range of rows in normal flow, between two paddings that stand for the other rows. No row is measured
 * ahead, so the cost does not grow with the list, and rows may be of any height.
 */
export class ListWindow {
  scroller: HTMLElement | null = null;
  count = 0;
  /** In pixels. The padding allows this much for each row that is not rendered. */
  typicalRowHeight = 44;
  /** A lower bound on a row's height, in pixels. Enough rows are rendered to fill the view by this measure. */
  leastHeight = (_row: number): number => 0;
  #first = 0;
  /** The last row that was in view, or was to come into view, when the rendered range last moved. */
  #anchor = 0;
  #pendingTarget: Target | undefined;
  /** The last known scroll position, by which the list's own scrolling is told apart from the user's. */
  #expectedScrollTop = 0;

  constructor(private readonly render: () => void) {}

  readonly attach = (scroller: HTMLElement | null): void => {
    this.scroller = scroller;
  };

  get range(): [first: number, end: number] {
    const anchor = clamp(this.#anchor, 0, this.count - 1);
    const first = anchor < this.#anchor ? this.#rowBeyond(anchor, -1) : this.#first;
    return [first, Math.min(this.count, this.#rowBeyond(anchor, 1) + 1)];
  }

  get padding(): { paddingTop: string; paddingBottom: string } {
    const [first, end] = this.range;
    return {
      paddingTop: `${first * this.#estimatedRowHeight}px`,
      paddingBottom: `${(this.count - end) * this.#estimatedRowHeight}px`,
    };
  }

  get #estimatedRowHeight(): number {
    return Math.min(this.typicalRowHeight, MAX_LIST_HEIGHT / this.count);
  }

  /** The rows that are in view, or with a selector, the parts of rows that are. */
  inView(selector = IN_FLOW): HTMLElement[] {
    const { top = 0, bottom = 0 } = this.scroller?.getBoundingClientRect() ?? {};
    return [...(this.scroller?.querySelectorAll<HTMLElement>(selector) ?? [])].filter((element) => {
      const box = element.getBoundingClientRect();
      return box.bottom > top && box.top < bottom;
    });
  }

  show(target: Target): void {
    this.#pendingTarget = target;
    const { row, placement } = target;
    // A row that goes to the top needs few rows above it, unless the list ends before the view does.
    const goesToTop = placement === 0 && this.#rowBeyond(row, 1) < this.count - 1;
    if (this.#isNearEdge(row, row)) this.#moveTo(row, row, goesToTop ? MARGIN : innerHeight);
    else this.settle();
  }

  /** Carries out the last `show`, once the target's row is rendered. Call this after each render. */
  settle(): void {
    const { scroller } = this;
    const isRendered = Number(scroller?.querySelector<HTMLElement>(IN_FLOW)?.dataset.index) === this.range[0];
    if (!scroller || !this.#pendingTarget || !isRendered) return;
    const { row, part = '', placement } = this.#pendingTarget;
    this.#pendingTarget = undefined;
    const box = scroller.querySelector(`[data-index="${row}"] ${part}`)?.getBoundingClientRect();
    if (!box) return;
    const top = box.top - scroller.getBoundingClientRect().top;
    const offset = offsetFor(placement, top, box.height, scroller.clientHeight);
    if (offset === undefined) return;
    scroller.scrollTop += top - offset;
    this.#expectedScrollTop = scroller.scrollTop;
  }

  /** Moves the rendered range along with the view. Returns whether it was the user who scrolled. */
  onScroll(): boolean {
    if (!this.scroller || this.#pendingTarget) return false;
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    const wasUser = Math.abs(scrollTop - Math.min(this.#expectedScrollTop, scrollHeight - clientHeight)) > 2;
    // The position is not updated for a tiny step, so that a trackpad's tiny steps add up to a scroll by the user.
    if (wasUser || this.#expectedScrollTop > scrollHeight - clientHeight) this.#expectedScrollTop = scrollTop;
    const rows = this.inView();
    const first = Number(rows[0]?.dataset.index);
    const last = Number(rows.at(-1)?.dataset.index);
    if (!rows[0]) this.#jump(scrollTop, scrollHeight - scrollTop, clientHeight);
    else if (this.#isNearEdge(first, last)) {
      this.#pendingTarget = {
        row: first,
        placement: rows[0].getBoundingClientRect().top - this.scroller.getBoundingClientRect().top,
      };
      this.#moveTo(first, last);
    }
    return wasUser;
  }

  /** Estimates which row belongs at the scroll position, when the view has left the rendered range altogether. */
  #jump(above: number, below: number, viewHeight: number): void {
    const isAtEnd = below - viewHeight < 2;
    const isBefore = above < this.range[0] * this.#estimatedRowHeight;
    const row = isBefore
      ? above / this.#estimatedRowHeight
      : this.count - (isAtEnd ? 0 : below / this.#estimatedRowHeight);
    this.show({ row: clamp(Math.floor(row), 0, this.count - 1), placement: 0 });
  }

  #moveTo(from: number, to: number, pixelsAbove = innerHeight): void {
    this.#first = this.#rowBeyond(from, -1, pixelsAbove);
    this.#anchor = to;
    this.render();
  }

  /** The row that lies at least `pixels` before or after the row `from`, or else the first or last row. */
  #rowBeyond(from: number, step: 1 | -1, pixels = innerHeight): number {
    let row = from;
    let remaining = pixels;
    while (remaining > 0 && row + step >= 0 && row + step < this.count) {
      row += step;
      remaining -= this.leastHeight(row);
    }
    return row;
  }

  #isNearEdge(from: number, to: number): boolean {
    const [first, end] = this.range;
    return this.#rowBeyond(from, -1, MARGIN) < first || this.#rowBeyond(to, 1, MARGIN) >= end;
  }
}

/** How far below the top of the view an element should be, in pixels, or undefined if it may stay where it is. */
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
