import { expect, test } from 'vitest';
import { fitPicture, placeRegion, regionAt } from '@/lib/content/overlay/picture-geometry';

const box = (x, y, width, height) => ({ x, y, width, height });
const NATURAL = { width: 640, height: 360 };

test.each([
  ['contain', '50% 50%', box(10, 80, 320, 180)],
  ['contain', '0px calc(100% - 20px)', box(10, 130, 320, 180)],
  ['fill', '50% 50%', box(10, 10, 320, 320)],
  ['cover', '0% 50%', box(10, 10, (640 * 320) / 360, 320)],
  ['none', '50% 50%', box(-150, -10, 640, 360)],
  ['scale-down', '50% 0%', box(10, 10, 320, 180)],
])('with object-fit %s at %s the picture is %j', (fit, position, picture) => {
  const near = Object.fromEntries(Object.entries(picture).map(([name, value]) => [name, expect.closeTo(value)]));
  expect(fitPicture(box(10, 10, 320, 320), NATURAL, fit, position)).toEqual(near);
});

test('a region scales with the picture, is cut off at its edge, and is nothing beyond', () => {
  const picture = box(0, 70, 320, 180);
  const place = (unit, ...numbers) => placeRegion({ unit, ...box(...numbers) }, picture, NATURAL);
  expect(place('pixel', 160, 90, 320, 180)).toEqual(box(80, 115, 160, 90));
  expect(place('percent', 50, 50, 80, 80)).toEqual(box(160, 160, 160, 90));
  expect(place('pixel', 640, 0, 10, 10)).toBeUndefined();
  expect(regionAt(box(80, 0, 400, 160), picture)).toEqual({ unit: 'percent', ...box(25, 0, 75, 50) });
  expect(regionAt(box(80, 80, 0.5, 50), picture)).toBeUndefined();
});
