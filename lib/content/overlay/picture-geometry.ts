/** Computes where the picture lies in its element, and where a region lies in the picture. */
import type { Region } from '@/lib/core/clips/fragment';

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

/** The offset in pixels for one axis of a computed `object-position`, such as `50%` or `calc(100% - 10px)`. */
function offsetOf(position: string, room: number): number {
  const terms = [...position.replace(/\s/g, '').matchAll(/([+-]?[\d.]+(?:e[+-]?\d+)?)(%|px)/g)];
  return terms.reduce((sum, [, value, unit]) => sum + Number(value) * (unit === '%' ? room / 100 : 1), 0);
}

/** Fits a picture into a content box as `object-fit` and `object-position` do. The result may overflow the box. */
export function fitPicture(content: Box, natural: Size, fit: string, position: string): Box {
  const scales = [content.width / natural.width, content.height / natural.height];
  const contained = Math.min(...scales);
  const scale = { cover: Math.max(...scales), none: 1, 'scale-down': Math.min(1, contained) }[fit] ?? contained;
  const { width, height } = fit === 'fill' ? content : { width: natural.width * scale, height: natural.height * scale };
  const [positionX = '50%', positionY = '50%'] = position.match(/calc\([^)]*\)|\S+/g) ?? [];
  return {
    x: content.x + offsetOf(positionX, content.width - width),
    y: content.y + offsetOf(positionY, content.height - height),
    width,
    height,
  };
}

/** The intersection of two boxes, or undefined if it is empty. */
export function overlap(a: Box, b: Box): Box | undefined {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The box that a region covers, clipped to the picture. Undefined if the region lies outside the picture. */
export function placeRegion(region: Region, picture: Box, natural: Size): Box | undefined {
  const whole = region.unit === 'percent' ? { width: 100, height: 100 } : natural;
  const scaleX = picture.width / whole.width;
  const scaleY = picture.height / whole.height;
  const { x, y, width, height } = region;
  return overlap(picture, {
    x: picture.x + x * scaleX,
    y: picture.y + y * scaleY,
    width: width * scaleX,
    height: height * scaleY,
  });
}

/** The region of the picture that a box covers, in whole percent. Undefined if that region is empty. */
export function regionAt(box: Box, picture: Box): Region | undefined {
  const part = overlap(box, picture);
  if (!part) return undefined;
  const percentX = (at: number): number => Math.round(((at - picture.x) / picture.width) * 100);
  const percentY = (at: number): number => Math.round(((at - picture.y) / picture.height) * 100);
  const x = percentX(part.x);
  const y = percentY(part.y);
  const width = percentX(part.x + part.width) - x;
  const height = percentY(part.y + part.height) - y;
  return width > 0 && height > 0 ? { unit: 'percent', x, y, width, height } : undefined;
}
