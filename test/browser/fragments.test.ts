import { expect, test } from 'vitest';
import { mediaTag } from '@/lib/core/clips/page-fragment';
import { exactly } from '../harness/clips';
import { iframe, LESSON, video } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { receiverPage } from '../harness/playerjs';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open } = world;

const boxesOn = (on) => async () => {
  const [picture, { regions }] = [await on.picture(), await on.layers()];
  return regions.map(({ x, y, width, height }) => [x - picture.x, y - picture.y, width, height].map(Math.round));
};

test('with the panel closed, a page’s fragment plays once, with its region true under letterboxing and resizing', async () => {
  await world.closePanel();
  const address = `${SITE}/linked`;
  server.route(address, `<!doctype html>${video().replace('height="180"', 'height="320"')}`);
  const on = onPage(world, await world.visit(`${address}#t=20,21&xywh=percent:25,50,50,25`));
  const boxes = boxesOn(on);
  await expect.poll(on.media).toMatchObject({ time: 20, paused: true });
  await expect.poll(boxes).toEqual([[80, 160, 160, 45]]);
  await on.run(() => Object.assign(document.querySelector('video'), { width: 800, height: 360 }).title);
  await expect.poll(boxes).toEqual([[240, 180, 320, 90]]);
  await on.play();
  await expect.poll(on.media).toMatchObject({ time: exactly(21), paused: true });
  await on.play();
  await expect.poll(on.media).toSatisfy(({ time }) => time > 21.3);
  expect(await boxes()).toEqual([]);

  const [width, height] = await on.run(() => {
    const media = document.querySelector('video');
    media.pause();
    location.hash = `t=smpte-25:0:00:40:05&xywh=0,0,${media.videoWidth / 2},${media.videoHeight / 2}`;
    return [media.videoWidth, media.videoHeight];
  });
  await expect.poll(on.media).toMatchObject({ time: exactly(40.2) });
  await expect.poll(boxes).toEqual([[80, 0, 320, 180]]);
  expect(await on.run(() => location.hash)).toBe(`#t=smpte-25:0:00:40:05&xywh=0,0,${width / 2},${height / 2}`);
});

test('fragments on the media’s own address count for an element and for an embed, and “always” holds the player', async () => {
  await world.setPreference('fragments', 'always');
  server.route('https://player.test/embed', receiverPage());
  const page = await open(
    video('Lesson', '', `${LESSON}#t=smpte:0:00:20,0:00:30`) + iframe('https://player.test/embed#t=7'),
  );
  const [on, embed] = [onPage(world, page), onPage(world, page, '/embed')];
  await expect.poll(embed.media).toMatchObject({ time: exactly(7) });
  await expect.poll(on.media).toMatchObject({ time: 20 });
  for (const [currentTime, time] of [
    [50, 30],
    [5, 20],
  ]) {
    await on.setMedia({ currentTime });
    await expect.poll(on.media).toMatchObject({ time: exactly(time) });
  }
  await expect.poll(panel.text).toContain('The link holds the player');
  await panel.click('Ignore the range');
  await expect.poll(panel.text).not.toContain('The link holds');
  await panel.set('Seek', 50);
  await panel.click('Play');
  await expect.poll(on.media).toSatisfy(({ time }) => time > 50.2);
});

test('an invalid fragment and a page’s own hash are left alone, and a link can name the player', async () => {
  const second = `${LESSON}?second`;
  server.route(`${SITE}/own`, `<!doctype html>${video()}${video('Second', '', second)}<p id="t=30">Note</p>`);
  const on = onPage(world, await world.visit(`${SITE}/own#t=20,10`));
  await expect.poll(panel.players).toHaveLength(2);
  await on.featuresReady();
  for (const hash of ['t=30', 'tab=2&t=31', '/lesson?t=32', `t=33&media=${mediaTag(SITE + second)}`]) {
    await on.run((next) => {
      const changed = new Promise((resolve) => addEventListener('hashchange', () => resolve(), { once: true }));
      location.hash = next;
      return changed;
    }, hash);
  }
  await expect
    .poll(() => on.run(() => [...document.querySelectorAll('video')].map((media) => media.currentTime)))
    .toEqual([0, 33]);
});

test('a clip’s region is typed or drawn on the picture, and is outlined while it plays', async () => {
  const on = onPage(world, await open(video()));
  const boxes = boxesOn(on);
  await on.featuresReady();
  await panel.click('Clips');
  await panel.click('Add clip');
  for (const [name, value] of Object.entries({ Start: '10', End: '60', Title: 'Moon' })) await panel.set(name, value);
  await panel.click('Outline a region of the picture');
  await expect.poll(boxes).toEqual([[80, 45, 160, 90]]);
  await panel.set('Width', '90');
  await panel.click('Save clip');
  await expect.poll(panel.text).toContain('must lie within the picture');

  await panel.click('Draw it on the picture');
  const { x, y } = await on.picture();
  const isCovered = (left, top) => document.elementFromPoint(left, top).hasAttribute('data-sidecue-layer');
  await expect.poll(() => on.run(isCovered, x + 32, y + 18)).toBe(true);
  const { mouse } = on.page;
  await mouse.move(x + 32, y + 18);
  await mouse.down();
  await mouse.move(x + 160, y + 90);
  await mouse.up();
  await expect.poll(() => panel.read('Width')).toMatchObject({ value: '40' });
  await panel.click('Save clip');
  await expect.poll(boxes).toEqual([]);
  expect(await on.media()).toMatchObject({ paused: true });
  await panel.click('Play clip Moon');
  await expect.poll(boxes).toEqual([[32, 18, 128, 72]]);
});
