import { expect, test } from 'vitest';
import { LIBRARIES } from '../harness/libraries';
import { captions, LESSON, THIRD_CUE, track, video, vtt } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { CUES } from '../harness/real-players';
import { SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, setPreferences } = world;

const LINES = CUES.slice(0, 5).map(({ text }) => text);
const over = (place) => `position: absolute; ${place}; color: #fff`;
const FOOT = over('left: 0; right: 0; bottom: 30px; text-align: center');

/** A page's own player, whose elements have no names. `draw` runs for each new position, with the index of its line. */
const stage = (inside, draw, tracks = '') => `<div style="position: relative; width: 480px">
  <video id="v" width="480" style="display: block" title="Lesson" src="${LESSON}">${tracks}</video>${inside}</div>
  <script>const LINES = ${JSON.stringify(LINES)}, { min, floor } = Math;
  v.ontimeupdate = () => { const index = floor(v.currentTime); ${draw} }</script>`;

const FURNITURE = `<div style="${over('top: 8px; left: 0; right: 0; text-align: center')}">Why the sea has tides</div>
  <div id="a" style="${over('bottom: 4px; left: 8px')}"></div><button id="b" style="${over('bottom: 4px; left: 200px')}"></button>`;
const MOVE_FURNITURE = `a.textContent = '0:0' + index + ' / 1:08'; b.textContent = ['Pause now', 'Skip the intro', 'Go on to the end'][index % 3];`;
const isSeen = (page, selector) =>
  page.evaluate((query) => document.querySelector(query)?.checkVisibility({ opacityProperty: true }), selector);

test('text that a page draws over the picture becomes a growing transcript, without its clock, title and buttons', async () => {
  const page = await open(
    stage(
      `${FURNITURE}<div id="c" style="${FOOT}"></div>`,
      `${MOVE_FURNITURE}
    if (c.textContent !== LINES[min(index, 4)]) c.innerHTML = '<p><span>' + LINES[min(index, 4)] + '</span></p>'`,
    ),
  );
  await expect.poll(panel.text).toContain('This player has no caption track.');
  await panel.set('Speed', 0.75);
  await panel.click('Play');
  await expect.poll(panel.cues).toEqual(LINES);
  expect(await panel.text()).toContain('Collected from the captions on the picture');
  const starts = await panel.evaluate(() =>
    [...document.querySelectorAll('[data-cue]')].map(({ dataset }) => Math.floor(dataset.start)),
  );
  expect(starts).toEqual([0, 1, 2, 3, 4]);

  await panel.click('Pause');
  await panel.clickCue(LINES[2]);
  await setPreferences({ captions: true });
  await expect.poll(onPage(world, page).captions).toEqual([LINES[2]]);
  await expect.poll(() => isSeen(page, '#c span')).toBe(false);
  expect([await isSeen(page, '#a'), await isSeen(page, '#b')]).toEqual([true, true]);
  await setPreferences({ captions: false });
  await expect.poll(() => isSeen(page, '#c span')).toBe(true);
});

test('a ticker, a chat, an advert’s countdown and flying comments are no transcript', async () => {
  const page = await open(
    `${stage(
      `${FURNITURE}<div id="t" style="${FOOT}"></div><div id="k" style="${over('top: 30px; right: 0; width: 120px')}"></div>
      <p id="d" style="${over('bottom: 60px; left: 0; right: 0; text-align: center')}"></p><span id="f" style="${over('top: 60px; white-space: nowrap')}"></span>`,
      `${MOVE_FURNITURE} d.textContent = 'You can skip this advert in ' + (30 - index) + ' seconds';
      k.textContent = 'ann: ' + LINES[index % 5]; f.textContent = LINES[index % 5]; f.style.left = 150 - (v.currentTime % 1) * 140 + 'px';`,
    )}<script>window.ticks = 0; setInterval(() => { t.textContent = 'Story ' + (ticks++).toString(26).replace(/\\d/g, (digit) => 'qrstuvwxyz'[digit]) + ' is breaking' }, 500)</script>`,
  );
  await expect.poll(panel.text).toContain('This player has no caption track.');
  const ticks = await page.evaluate(() => ticks);
  await expect.poll(() => page.evaluate(() => ticks)).toBeGreaterThan(ticks + 6);
  await panel.click('Play');
  await expect.poll(async () => (await panel.state()).time).toBeGreaterThan(5);
  expect(await panel.text()).toContain('This player has no caption track.');
});

test('own captions below the picture are hidden, but the page’s transcript is not', async () => {
  await setPreferences({ captions: true });
  const transcript = `<div id="list">${LINES.slice(2)
    .map((line) => `<div>${line}</div>`)
    .join('')}</div>`;
  const page = await open(stage('<div id="c"></div>', `c.innerHTML = '<b>' + LINES[2] + '</b>'`, track()) + transcript);
  await panel.clickCue(THIRD_CUE.text);
  await expect.poll(() => isSeen(page, '#c b')).toBe(false);
  expect(await isSeen(page, '#list div')).toBe(true);
});

test('a click on a cue that begins where another ends leaves one of the player’s own captions showing', async () => {
  server.route(
    `${SITE}/cues.vtt`,
    captions([
      [0, 4, 'Before.'],
      [4, 8, 'After.'],
    ]),
  );
  const page = await open(video('Lesson', track('/cues.vtt', 'default')));
  await panel.clickCue('After.');
  await expect
    .poll(() =>
      page.evaluate(() => Array.from(document.querySelector('video').textTracks[0].activeCues, ({ text }) => text)),
    )
    .toEqual(['After.']);
});

test('a page cannot test its guesses about the user’s own transcript by what gets hidden', async () => {
  await setPreferences({ captions: true });
  const page = await open(
    stage(
      `<div id="c" style="${FOOT}">The door code is 4711.</div><div class="subtitles" style="${over('top: 9px')}">Named</div>`,
      '',
    ),
  );
  await panel.openFile('notes.vtt', vtt([[0, 60, 'The door code is 4711.']]));
  await expect.poll(onPage(world, page).captions).toEqual(['The door code is 4711.']);
  await expect.poll(() => isSeen(page, '.subtitles')).toBe(false);
  expect(await isSeen(page, '#c')).toBe(true);
});

test('a place that has held captions is shown again when the page puts a question there', async () => {
  await setPreferences({ captions: true });
  const page = await open(stage(`<div id="c" style="${FOOT}"></div>`, 'c.textContent = LINES[2]', track()));
  await panel.clickCue(THIRD_CUE.text);
  await expect
    .poll(() => page.evaluate(() => c.textContent !== '' && !c.checkVisibility({ opacityProperty: true })))
    .toBe(true);
  await page.evaluate(() => {
    v.ontimeupdate = null;
    c.innerHTML = 'What causes the tides? <input>';
  });
  await expect.poll(() => isSeen(page, '#c input')).toBe(true);
});

test.each([
  [
    'MediaElement.js as in WordPress',
    () => document.querySelector('.mejs-captions-selector-input[value$=_en]:enabled').click(),
  ],
  ['Plyr', () => document.querySelector('video').plyr.toggleCaptions(true)],
])('the captions that %s draws are hidden, also in another language than Sidecue’s', async (name, switchOn) => {
  const page = await open(LIBRARIES[name]);
  await expect.poll(() => page.evaluate(() => heard)).toContain('ready');
  await expect
    .poll(() =>
      page.evaluate(switchOn).then(
        () => true,
        () => false,
      ),
    )
    .toBe(true);
  const drawn = () =>
    page.evaluate((text) => {
      const has = (element) => element.textContent.includes(text);
      return [...document.querySelectorAll('div, span')]
        .filter((element) => has(element) && ![...element.children].some(has))
        .map((element) => element.checkVisibility({ opacityProperty: true }));
    }, THIRD_CUE.text);
  await panel.set('Speed', 0.25);
  await panel.clickCue(THIRD_CUE.text);
  await panel.click('Play');
  await expect.poll(drawn).toEqual([true]);
  await panel.click('Pause');
  await panel.set('Track', 'Deutsch');
  await expect.poll(async () => (await panel.cues()).join()).toContain('Mond');
  await setPreferences({ captions: true });
  await expect.poll(drawn).toEqual([false]);
});

test('with the panel closed, drawn captions are replaced by Sidecue’s own', async () => {
  await world.closePanel();
  await setPreferences({ captions: true });
  const on = onPage(
    world,
    await open(stage(`<div id="c" class="subtitles" style="${FOOT}"></div>`, 'c.textContent = LINES[min(index, 4)]')),
  );
  await on.featuresReady();
  await on.play();
  await expect.poll(on.captions).toEqual([LINES[4]]);
  await expect.poll(() => isSeen(on.page, '#c')).toBe(false);
});
