import type { Region } from '@/lib/core/clips/fragment';
import { after, onAbort } from '@/lib/core/util/lifetime';
import { make } from '@/lib/platform/dom/make';
import { PICKING_SECONDS } from '@/lib/protocol/port-messages';
import { makeOutline, measurePicture, pictureElementOf, placeOutline } from './picture';
import { type Box, regionAt } from './picture-geometry';
import { PictureLayer } from './picture-layer';
import { keepInputInside } from './widgets';

/**
 * Lets the user drag a box over the picture. Resolves with null on a click or Escape, and aborts `picking` when done.
 */
export function pickRegion(player: Element, picking: AbortController): Promise<Region | null> {
  const { signal } = picking;
  const element = pictureElementOf(player);
  const outline = makeOutline();
  const backdrop = make(
    'div',
    'position: absolute; inset: 0; background: #0004; cursor: crosshair; pointer-events: auto; touch-action: none',
    {},
    [outline],
  );
  keepInputInside(backdrop);
  element.scrollIntoView({ block: 'nearest' });
  const layer = new PictureLayer(element, { isAudio: () => false }, signal);
  layer.box.append(backdrop);
  layer.setActive(true);

  let dragStart: PointerEvent | undefined;
  let region: Region | undefined;
  const boxBetween = (from: PointerEvent, to: PointerEvent): Box => {
    const { left, top, width, height } = backdrop.getBoundingClientRect();
    return {
      x: (Math.min(from.clientX, to.clientX) - left) / width,
      y: (Math.min(from.clientY, to.clientY) - top) / height,
      width: Math.abs(from.clientX - to.clientX) / width,
      height: Math.abs(from.clientY - to.clientY) / height,
    };
  };
  backdrop.addEventListener('pointerdown', (event) => {
    dragStart = event;
    backdrop.setPointerCapture(event.pointerId);
  });
  backdrop.addEventListener('pointermove', (event) => {
    if (dragStart) placeOutline(outline, boxBetween(dragStart, event));
  });
  backdrop.addEventListener('pointerup', (event) => {
    region = dragStart && regionAt(boxBetween(dragStart, event), measurePicture(element).picture);
    // The click that follows must still hit the backdrop, or it would start the player.
    after(0, () => picking.abort(), signal);
  });
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') picking.abort();
  };
  addEventListener('keydown', onKeyDown, { capture: true, signal });
  after(PICKING_SECONDS * 1000, () => picking.abort(), signal);
  return new Promise((resolve) => onAbort(signal, () => resolve(region ?? null)));
}
