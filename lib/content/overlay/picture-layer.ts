import { childOf, every, onAbort } from '@/lib/core/util/lifetime';
import type { PictureArea } from '@/lib/platform/captions/caption-sheet';
import { isTiny } from '@/lib/players/element/status';
import { isBehindFullScreen, Layer } from './layer';

/** No event tells that a change of layout has moved an element. */
const LOOK_INTERVAL = 250;
const BAR = { widest: 960, margin: 8 };

/** A layer that lies on a player's picture, wherever that goes. */
export class PictureLayer {
  readonly #layer: Layer;
  #following: AbortController | undefined;
  #isInView = true;

  constructor(
    private readonly element: Element,
    private readonly options: { isAudio(): boolean; onFrame?(frame: PictureArea): void },
    private readonly lifetime: AbortSignal,
  ) {
    this.#layer = new Layer(() => element, 'pointer-events: none', lifetime);
  }

  get box(): HTMLElement {
    return this.#layer.box;
  }

  /** It costs nothing while it is not wanted. */
  setWanted(isWanted: boolean): void {
    if (!isWanted) {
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
    every(LOOK_INTERVAL, place, signal);
    onAbort(signal, () => observers.forEach((observer) => void observer.disconnect()));
    return following;
  }

  #place(): void {
    const { element, box } = this;
    const isBar = this.options.isAudio() || isTiny(element);
    if (isBehindFullScreen(element) || !(isBar || this.#isInView)) {
      this.#layer.hide();
      return;
    }
    this.#layer.show();
    const zoom = box.currentCSSZoom ?? 1;
    const px = (length: number): string => `${length / zoom}px`;
    if (isBar) {
      const width = Math.min(BAR.widest, innerWidth - 4 * BAR.margin);
      Object.assign(box.style, {
        position: 'fixed',
        inset: `auto auto ${px(BAR.margin)} calc(50% - ${px(width / 2)})`,
        width: px(width),
        height: px(innerHeight / 2),
      });
      this.options.onFrame?.({ width: width / zoom, height: innerHeight / 2 / zoom, isBar });
      return;
    }
    const { left, top, width, height } = element.getBoundingClientRect();
    // Placed in the page and not in the window, so that it scrolls with the picture and does not trail it.
    Object.assign(box.style, {
      position: 'absolute',
      inset: `${px(top + scrollY)} auto auto ${px(left + scrollX)}`,
      width: px(width),
      height: px(height),
    });
    this.options.onFrame?.({ width: width / zoom, height: height / zoom, isBar });
  }
}
