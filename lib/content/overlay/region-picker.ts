import type { Region } from '@/lib/core/clips/fragment';
import { after, onAbort } from '@/lib/core/util/lifetime';
import { make } from '@/lib/platform/dom/make';
import { PICKING_SECONDS } from '@/lib/protocol/port-messages';
import { makeOutline, measurePicture, pictureElementOf, placeOutline } from './picture';
import { type Box, regionAt } from './picture-geometry';
import { PictureLayer } from './picture-layer';
import { keepInputInside } from './widgets';

/** Lets the user drag a box over the picture. A click or Escape gives null. It ends `picking` when it is done. */
export function pickRegion(player: Element, picking: AbortController): Promise<Region | null> {
  const { signal } = picking;
  const element = pictureElementOf(player);
  const outline = makeOutline();
  const sheet = make(
    'div',
    'position: absolute; inset: 0; background: #0004; cursor: crosshair; pointer-events: auto; touch-action: none',
    {},
    [outline],
  );
  keepInputInside(sheet);
  element.scrollIntoView({ block: 'nearest' });
  const layer = new PictureLayer(element, { isAudio: () => false }, signal);
  layer.box.append(sheet);
  layer.setWanted(true);

  let anchor: PointerEvent | undefined;
  let region: Region | undefined;
  const boxTo = (from: PointerEvent, to: PointerEvent): Box => {
    const { left, top, width, height } = sheet.getBoundingClientRect();
    return {
      x: (Math.min(from.clientX, to.clientX) - left) / width,
      y: (Math.min(from.clientY, to.clientY) - top) / height,
      width: Math.abs(from.clientX - to.clientX) / width,
      height: Math.abs(from.clientY - to.clientY) / height,
    };
  };
  sheet.addEventListener('pointerdown', (event) => {
    anchor = event;
    sheet.setPointerCapture(event.pointerId);
  });
  sheet.addEventListener('pointermove', (event) => anchor && placeOutline(outline, boxTo(anchor, event)));
  sheet.addEventListener('pointerup', (event) => {
    region = anchor && regionAt(boxTo(anchor, event), measurePicture(element).picture);
    // The click that follows must still find the sheet, or it would start the player.
    after(0, () => picking.abort(), signal);
  });
  addEventListener('keydown', ({ key }) => key === 'Escape' && picking.abort(), { capture: true, signal });
  after(PICKING_SECONDS * 1000, () => picking.abort(), signal);
  return new Promise((resolve) => onAbort(signal, () => resolve(region ?? null)));
}
