/** Where the picture lies in its element, and a region in the picture. */
import type { Region } from '@/lib/core/clips/fragment';

export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

/** One axis of a computed `object-position`, such as `50%` or `calc(100% - 10px)`. */
function offsetOf(position: string, room: number): number {
  const terms = [...position.replace(/\s/g, '').matchAll(/([+-]?[\d.]+(?:e[+-]?\d+)?)(%|px)/g)];
  return terms.reduce((sum, [, value, unit]) => sum + Number(value) * (unit === '%' ? room / 100 : 1), 0);
}

/** As CSS fits a picture into a content box. It may stick out. */
export function fitPicture(content: Box, natural: Size, fit: string, position: string): Box {
  const scales = [content.width / natural.width, content.height / natural.height];
  const contained = Math.min(...scales);
  const scale = { cover: Math.max(...scales), none: 1, 'scale-down': Math.min(1, contained) }[fit] ?? contained;
  const { width, height } = fit === 'fill' ? content : { width: natural.width * scale, height: natural.height * scale };
  const [across = '50%', down = '50%'] = position.match(/calc\([^)]*\)|\S+/g) ?? [];
  return {
    x: content.x + offsetOf(across, content.width - width),
    y: content.y + offsetOf(down, content.height - height),
    width,
    height,
  };
}

/** Undefined if they share nothing. */
export function overlap(a: Box, b: Box): Box | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** It is cut off at the picture's edge, and undefined if it lies beyond. */
export function placeRegion(region: Region, picture: Box, natural: Size): Box | undefined {
  const whole = region.unit === 'percent' ? { width: 100, height: 100 } : natural;
  const [across, down] = [picture.width / whole.width, picture.height / whole.height];
  const { x, y, width, height } = region;
  return overlap(picture, {
    x: picture.x + x * across,
    y: picture.y + y * down,
    width: width * across,
    height: height * down,
  });
}

/** The region, in whole percent, that a box covers of the picture. Undefined if that is nothing. */
export function regionAt(box: Box, picture: Box): Region | undefined {
  const part = overlap(box, picture);
  if (!part) return undefined;
  const across = (at: number): number => Math.round(((at - picture.x) / picture.width) * 100);
  const down = (at: number): number => Math.round(((at - picture.y) / picture.height) * 100);
  const [x, y] = [across(part.x), down(part.y)];
  const [width, height] = [across(part.x + part.width) - x, down(part.y + part.height) - y];
  return width > 0 && height > 0 ? { unit: 'percent', x, y, width, height } : undefined;
}
