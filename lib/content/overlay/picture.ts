import { make } from '@/lib/platform/dom/make';
import { type Box, fitPicture, type Size } from './picture-geometry';

/** A frame does not tell the shape of its picture. Most have this one, and players centre it. */
const USUAL_SHAPE = 16 / 9;

export interface Picture {
  /** The part of the element that shows it. */
  content: Box;
  picture: Box;
  natural: Size;
}

/** A service's player has its video element inside. */
export function pictureElementOf(player: Element): HTMLElement {
  return (player.querySelector('video') ?? player) as HTMLElement;
}

/** In shares of the element's border box, so that it holds under any zoom or scaling. */
export function measurePicture(element: HTMLElement): Picture {
  const style = getComputedStyle(element);
  const edge = (side: string): number =>
    Number.parseFloat(style.getPropertyValue(`padding-${side}`)) +
    Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
  const { offsetWidth, offsetHeight } = element;
  const [x, y] = [edge('left'), edge('top')];
  const content = { x, y, width: offsetWidth - x - edge('right'), height: offsetHeight - y - edge('bottom') };
  const isVideo = element instanceof HTMLVideoElement && element.videoWidth > 0;
  const width = Math.min(content.width, content.height * USUAL_SHAPE);
  const natural = isVideo
    ? { width: element.videoWidth, height: element.videoHeight }
    : { width, height: width / USUAL_SHAPE };
  const picture = fitPicture(content, natural, isVideo ? style.objectFit : 'contain', style.objectPosition);
  const inShares = (box: Box): Box => ({
    x: box.x / offsetWidth,
    y: box.y / offsetHeight,
    width: box.width / offsetWidth,
    height: box.height / offsetHeight,
  });
  return { content: inShares(content), picture: inShares(picture), natural };
}

/** Yellow between two black lines shows on any picture. */
export function makeOutline(): HTMLElement {
  const outline = make(
    'div',
    `position: absolute; box-sizing: border-box; border: 3px solid #ffd400; box-shadow: 0 0 0 1px #000, inset 0 0 0 1px #000;
    forced-color-adjust: none`,
    { hidden: true },
  );
  outline.dataset.region = '';
  return outline;
}

/** `box` is in shares of the layer. */
export function placeOutline(outline: HTMLElement, box: Box | undefined): void {
  outline.hidden = !box;
  const [left, top, width, height] = [box?.x, box?.y, box?.width, box?.height].map((share = 0) => `${share * 100}%`);
  Object.assign(outline.style, { left, top, width, height });
}
