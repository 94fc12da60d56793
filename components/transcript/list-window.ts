/** How many rows are in the DOM, and how near the view may come to either end of them. */
const SIZE = 160;
const MARGIN = 25;
const TYPICAL_ROW = 44;
/** Browsers lay out nothing much taller, so the rows that are not rendered shrink to fit. */
const TALLEST_LIST = 6_000_000;

/** Where a row should go: the least way, to the reading line if it is out of the middle, or to an exact offset. */
export type Placement = 'nearest' | 'reading' | number;

/**
 * Renders a run of rows in normal flow between two paddings that stand for the others. No row is measured ahead,
 * so the cost does not grow with the list, and rows may be of any height.
 */
export class ListWindow {
  scroller: HTMLElement | null = null;
  count = 0;
  #first = 0;
  #pending: { index: number; placement: Placement } | undefined;
  /** Where we left the scroll position, to tell our own scrolling from the user's. */
  #expected = 0;

  constructor(private readonly render: () => void) {}

  readonly attach = (scroller: HTMLElement | null): void => {
    this.scroller = scroller;
  };

  get range(): [first: number, end: number] {
    const first = Math.max(0, Math.min(this.#first, this.count - SIZE));
    return [first, Math.min(this.count, first + SIZE)];
  }

  get padding(): { paddingTop: string; paddingBottom: string } {
    const [first, end] = this.range;
    return { paddingTop: `${first * this.#estimate}px`, paddingBottom: `${(this.count - end) * this.#estimate}px` };
  }

  get #estimate(): number {
    return Math.min(TYPICAL_ROW, TALLEST_LIST / this.count);
  }

  row(index: number): HTMLElement | undefined {
    return this.scroller?.querySelector<HTMLElement>(`[data-index="${index}"]`) ?? undefined;
  }

  /** The first and last rows in view, or undefined if the view has left the rendered ones. */
  visible(): [first: number, last: number] | undefined {
    const { scrollTop = 0, clientHeight = 0 } = this.scroller ?? {};
    const rows = [...(this.scroller?.querySelectorAll<HTMLElement>('[data-index]:not(.parked)') ?? [])];
    const inView = rows.filter(
      (row) => row.offsetTop + row.offsetHeight > scrollTop && row.offsetTop < scrollTop + clientHeight,
    );
    return inView[0] && [Number(inView[0].dataset.index), Number(inView.at(-1)?.dataset.index)];
  }

  show(index: number, placement: Placement): void {
    this.#pending = { index, placement };
    if (this.#isNearEdge(index, index)) {
      this.#first = index - SIZE / 2;
      this.render();
    } else this.settle();
  }

  /** Carries out the last `show`, once its row is in place. Call it after each render. */
  settle(): void {
    const { scroller } = this;
    const row = this.#pending && this.row(this.#pending.index);
    if (!scroller || !this.#pending || !row || !this.#isRendered()) return;
    const offset = offsetFor(
      this.#pending.placement,
      row.offsetTop - scroller.scrollTop,
      row.offsetHeight,
      scroller.clientHeight,
    );
    this.#pending = undefined;
    if (offset === undefined) return;
    scroller.scrollTop = row.offsetTop - offset;
    this.#expected = scroller.scrollTop;
  }

  /** Moves the rendered run along with the view. Returns whether it was the user who scrolled. */
  onScroll(): boolean {
    if (!this.scroller || this.#pending) return false;
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    const wasUser = Math.abs(scrollTop - Math.min(this.#expected, scrollHeight - clientHeight)) > 2;
    // Small steps add up, as a trackpad makes them.
    if (wasUser || this.#expected > scrollHeight - clientHeight) this.#expected = scrollTop;
    const visible = this.visible();
    if (!visible) this.#jump(scrollTop, scrollHeight - scrollTop, clientHeight);
    else if (this.#isNearEdge(...visible)) {
      this.#pending = { index: visible[0], placement: (this.row(visible[0])?.offsetTop ?? 0) - scrollTop };
      this.#first = Math.round((visible[0] + visible[1] - SIZE) / 2);
      this.render();
    }
    return wasUser;
  }

  #jump(above: number, below: number, viewHeight: number): void {
    const isAtEnd = below - viewHeight < 2;
    const isBefore = above < this.range[0] * this.#estimate;
    const index = isBefore ? above / this.#estimate : this.count - (isAtEnd ? 0 : below / this.#estimate);
    this.show(Math.max(0, Math.min(this.count - 1, Math.floor(index))), 0);
  }

  #isNearEdge(from: number, to: number): boolean {
    const [first, end] = this.range;
    return (first > 0 && from < first + MARGIN) || (end < this.count && to >= end - MARGIN);
  }

  /** Whether the DOM has caught up with `range`. */
  #isRendered(): boolean {
    const firstRow = this.scroller?.querySelector<HTMLElement>('[data-index]:not(.parked)');
    return Number(firstRow?.dataset.index) === this.range[0];
  }
}

/** How far below the top of the view a row should be, or undefined if it may stay. */
function offsetFor(placement: Placement, top: number, height: number, viewHeight: number): number | undefined {
  if (typeof placement === 'number') return placement;
  if (placement === 'reading') {
    const isComfortable = top >= viewHeight * 0.1 && top + height <= viewHeight * 0.75;
    return isComfortable ? undefined : Math.max(0, Math.min(viewHeight * 0.25, viewHeight - height));
  }
  if (top < 0 || height > viewHeight) return 0;
  return top + height > viewHeight ? viewHeight - height : undefined;
}
