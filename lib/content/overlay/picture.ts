import { make } from '@/lib/platform/dom/make';
import { type Box, fitPicture, type Size } from './picture-geometry';

/** An iframe does not reveal its picture's aspect ratio. Most pictures have this one, and players centre them. */
const DEFAULT_ASPECT_RATIO = 16 / 9;

export interface Picture {
  /** The element's content box, which shows the picture. */
  content: Box;
  picture: Box;
  natural: Size;
}

/** A service's player has its video element inside. */
export function pictureElementOf(player: Element): HTMLElement {
  return (player.querySelector('video') ?? player) as HTMLElement;
}

/** The boxes are in fractions of the element's border box, so that they are valid under any zoom or scaling. */
export function measurePicture(element: HTMLElement): Picture {
  const style = getComputedStyle(element);
  const edge = (side: string): number =>
    Number.parseFloat(style.getPropertyValue(`padding-${side}`)) +
    Number.parseFloat(style.getPropertyValue(`border-${side}-width`));
  const { offsetWidth, offsetHeight } = element;
  const x = edge('left');
  const y = edge('top');
  const content = { x, y, width: offsetWidth - x - edge('right'), height: offsetHeight - y - edge('bottom') };
  const isVideo = element instanceof HTMLVideoElement && element.videoWidth > 0;
  const width = Math.min(content.width, content.height * DEFAULT_ASPECT_RATIO);
  const natural = isVideo
    ? { width: element.videoWidth, height: element.videoHeight }
    : { width, height: width / DEFAULT_ASPECT_RATIO };
  const picture = fitPicture(content, natural, isVideo ? style.objectFit : 'contain', style.objectPosition);
  const inFractions = (box: Box): Box => ({
    x: box.x / offsetWidth,
    y: box.y / offsetHeight,
    width: box.width / offsetWidth,
    height: box.height / offsetHeight,
  });
  return { content: inFractions(content), picture: inFractions(picture), natural };
}

/** Yellow between two black lines is visible on any picture. */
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

/** `box` is in fractions of the layer. */
export function placeOutline(outline: HTMLElement, box: Box | undefined): void {
  outline.hidden = !box;
  const [left, top, width, height] = [box?.x, box?.y, box?.width, box?.height].map(
    (fraction = 0) => `${fraction * 100}%`,
  );
  Object.assign(outline.style, { left, top, width, height });
}
