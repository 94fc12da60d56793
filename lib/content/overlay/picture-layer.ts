import { childOf, every, onAbort } from '@/lib/core/util/lifetime';
import type { PictureArea } from '@/lib/platform/captions/caption-sheet';
import { make } from '@/lib/platform/dom/make';
import { isTiny } from '@/lib/players/element/status';
import { isBehindFullScreen, Layer } from './layer';

/** No event fires when a change of layout moves an element, so its position is polled. */
const POLL_INTERVAL_MS = 250;
/** In pixels. For audio or a tiny player, the layer is a bar at the bottom of the window. */
const BAR = { maxWidth: 960, margin: 8 };

/** A layer that covers a player's picture, and follows the picture when it moves. */
export class PictureLayer {
  readonly #layer: Layer;
  #cover: HTMLElement | undefined;
  #following: AbortController | undefined;
  #isInView = true;
  /** How much of the frame's foot lies below the browser's window, in pixels. */
  #hiddenFoot = 0;

  constructor(
    private readonly element: Element,
    private readonly options: { isAudio(): boolean; onLayout?(area: PictureArea): void },
    private readonly lifetime: AbortSignal,
  ) {
    this.#layer = new Layer(() => element, 'pointer-events: none', lifetime);
  }

  get box(): HTMLElement {
    return this.#layer.box;
  }

  /** An inactive layer is hidden, and runs no observers or timers. */
  setActive(isActive: boolean): void {
    if (!isActive) {
      this.#following?.abort();
      this.#following = undefined;
      this.#layer.hide();
      return;
    }
    this.#following ??= this.#follow();
    this.#place();
  }

  #follow(): AbortController {
    const following = childOf(this.lifetime);
    const { signal } = following;
    const place = (): void => this.#place();
    const observers = [
      new ResizeObserver(place),
      new IntersectionObserver((entries) => {
        this.#isInView = entries.at(-1)?.isIntersecting ?? true;
        place();
      }),
    ];
    for (const observer of observers) observer.observe(this.element);
    for (const type of ['scroll', 'resize', 'fullscreenchange'])
      addEventListener(type, place, { capture: true, passive: true, signal });
    // A frame cannot measure the window that it lies in, but an observer reports its visible part whenever it starts.
    const footObserver = new IntersectionObserver((entries) => {
      const { bottom = 0 } = entries.at(-1)?.intersectionRect ?? {};
      this.#hiddenFoot = bottom > 0 ? Math.max(0, innerHeight - bottom) : 0;
      footObserver.disconnect();
      place();
    });
    const poll = (): void => {
      if (window !== top && this.#isBar()) footObserver.observe(this.#viewport());
      else place();
    };
    every(POLL_INTERVAL_MS, poll, signal);
    onAbort(signal, () => {
      for (const observer of [...observers, footObserver]) observer.disconnect();
    });
    return following;
  }

  #isBar(): boolean {
    return this.options.isAudio() || isTiny(this.element);
  }

  /** An element that covers the frame's whole viewport. */
  #viewport(): Element {
    this.#cover ??= make('div', 'position: fixed; inset: 0; pointer-events: none');
    if (!this.#cover.isConnected) this.box.after(this.#cover);
    return this.#cover;
  }

  #place(): void {
    const { element, box } = this;
    const isBar = this.#isBar();
    if (isBehindFullScreen(element) || !(isBar || this.#isInView)) {
      this.#layer.hide();
      return;
    }
    this.#layer.show();
    const zoom = box.currentCSSZoom ?? 1;
    const px = (length: number): string => `${length / zoom}px`;
    if (isBar) {
      const width = Math.min(BAR.maxWidth, innerWidth - 4 * BAR.margin);
      Object.assign(box.style, {
        position: 'fixed',
        inset: `auto auto ${px(BAR.margin + this.#hiddenFoot)} calc(50% - ${px(width / 2)})`,
        width: px(width),
        height: px(innerHeight / 2),
      });
      this.options.onLayout?.({ width: width / zoom, height: innerHeight / 2 / zoom, isBar });
      return;
    }
    const { left, top, width, height } = element.getBoundingClientRect();
    // The box is positioned in the page and not in the window, so that it scrolls with the picture without lagging.
    Object.assign(box.style, {
      position: 'absolute',
      inset: `${px(top + scrollY)} auto auto ${px(left + scrollX)}`,
      width: px(width),
      height: px(height),
    });
    this.options.onLayout?.({ width: width / zoom, height: height / zoom, isBar });
  }
}
