import { expect, test } from 'vitest';
import { FIRST_CUE, iframe, LESSON, TALK, track, video } from '../harness/markup';
import { onPage } from '../harness/on-page';
import { reply } from '../harness/server';
import { BROWSER, SITE, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open, closePanel, reloadPanel, setPreferences } = world;

let count = 0;
/** Firefox shares one download among all elements with the same URL. */
const talk = () => `${TALK}?copy=${++count}`;
const isWatched = () => Symbol.for('sidecue.scriptAudio') in window;

test.each([
  ['a global variable', `window.kept = { sounds: [audio] }`],
  [
    'a closure that reads its position',
    `audio.ontimeupdate = () => { document.title = 'At ' + Math.floor(audio.currentTime / 100) }`,
  ],
])('audio in no document, held by %s, is found although it began before the panel opened', async (_, keep) => {
  await closePanel();
  const page = await open(
    `<script>{ const audio = new Audio('${talk()}'); audio.play(); window.isPaused = () => audio.paused; ${keep} }</script>`,
  );
  await expect.poll(world.badge).toBe('1');
  await reloadPanel();
  await expect.poll(panel.state).toMatchObject({ paused: false });
  await panel.click('Pause');
  await expect.poll(() => page.evaluate(() => isPaused())).toBe(true);
  expect(await panel.players()).toHaveLength(1);
});

test('a page’s own play button and the audio that it starts are one player', async () => {
  const page = await open(
    `<h1>The talk</h1><div class="my-player"><button>Play</button></div>
    <script>{ const audio = new Audio('${talk()}'); document.querySelector('button').onclick = () => audio.play() }</script>`,
    { title: 'The talk' },
  );
  await expect.poll(() => page.evaluate(isWatched)).toBe(true);
  await panel.click('Play');
  await expect.poll(panel.state).toMatchObject({ paused: false });
  await expect.poll(panel.players).toEqual(['The talk · Audio']);
});

test('audio that a button makes and plays at once, with the panel closed, is found', async () => {
  await closePanel();
  const page = await open(`<script>window.start = () => void new Audio('${talk()}').play()</script>`);
  await expect.poll(() => page.evaluate(isWatched)).toBe(true);
  await page.evaluate(() => start());
  await reloadPanel();
  await expect.poll(panel.state).toMatchObject({ paused: false });
});

test('sound that is made with Web Audio is named as such', async () => {
  server.route(
    `${SITE}/app.js`,
    reply(
      `const context = new AudioContext();
    const decoded = fetch('${TALK}').then((response) => response.arrayBuffer()).then((bytes) => context.decodeAudioData(bytes));
    window.start = async () => new AudioBufferSourceNode(context, { buffer: await decoded }).start();`,
      { type: 'text/javascript' },
    ),
  );
  const page = await open('<script src="/app.js"></script>');
  await expect.poll(panel.text).toContain('This page seems to make its sound with Web Audio');
  await expect.poll(() => page.evaluate(isWatched)).toBe(true);
  await page.evaluate(() => start());
  await expect.poll(panel.text).toContain('This page makes its sound with Web Audio');
});

test('nothing is put into the world of a page whose audio is in its document, or of a Verona module', async () => {
  const metadata = JSON.stringify({
    $schema: 'https://raw.githubusercontent.com/verona-interfaces/metadata/master/verona-module-metadata.json',
    type: 'player',
    id: 'p',
    specVersion: '6.0',
    metadataVersion: '2.0',
    version: '1.0.0',
    name: [{ value: 'Module' }],
  });
  const audio = () => `<script>window.audio = new Audio('${talk()}'); audio.play()</script>`;
  server.route(`${SITE}/module`, `<script type="application/ld+json">${metadata}</script>${audio()}`);
  server.route(`${SITE}/plain`, audio());
  const page = await open(`<audio controls src="${TALK}"></audio>${iframe('/module')}${iframe('/plain')}`);
  await expect.poll(panel.players).toHaveLength(3);
  expect(await Promise.all(['', 'module', 'plain'].map((frame) => world.inFrame(page, frame, isWatched)))).toEqual([
    false,
    false,
    true,
  ]);
});

test('a film and its signer are one player, and two films side by side are two', async () => {
  const silent = (src, attributes = '') => `<video width="160" muted src="${src}" ${attributes}></video>`;
  const page =
    await open(`<div><video width="320" title="Lesson" src="${LESSON}" data-sign-src="/fixtures/sign.webm"></video>${silent('/fixtures/sign.webm')}</div>
    <div>${video('Loud', '')}${silent(LESSON, 'controls title="Quiet"')}</div>`);
  await expect.poll(panel.players).toEqual(['Lesson · Video', 'Loud · Video', 'Quiet · Video']);
  await panel.click('Play');
  await panel.click('Mute');
  const paused = () => page.evaluate(() => [...document.querySelectorAll('video')].map((media) => media.paused));
  await expect.poll(paused).toEqual([false, false, true, true]);
  await panel.click('Pause');
  await expect.poll(paused).toEqual([true, true, true, true]);
  expect(await panel.players()).toHaveLength(3);
});

test('a button called Play is no player by itself, nor beside a real one', async () => {
  await open(
    `<div class="quiz"><button>Play</button></div>${video()}<div class="player-bar"><button>Play</button></div>`,
  );
  await expect.poll(panel.cues).toContain(FIRST_CUE);
  expect(await panel.players()).toEqual(['Lesson · Video']);
  await open(`<div class="course-player"><button>Lecture 2: Rivers</button></div><div class="multiplayer"><button>Play now</button></div>
    <div class="player-card"><button>Lire la suite</button></div><a href="${TALK}">The talk</a>`);
  await expect.poll(panel.players).toEqual(['The talk · Audio link']);
});

test('in a frame that is taller than the window, the captions of audio stay in sight', async () => {
  await setPreferences({ captions: true });
  server.route('https://player.test/tall', `<audio controls src="${LESSON}">${track()}</audio>`);
  const page = await open(
    '<iframe src="https://player.test/tall" width="500" height="3000" allow="autoplay"></iframe>',
  );
  const on = onPage(world, page, 'tall');
  await on.featuresReady();
  await panel.click('Play');
  await panel.click('Pause');
  await panel.clickCue(FIRST_CUE);
  const height = await page.evaluate(() => innerHeight);
  const bottom = async () => (await on.layers()).captions[0]?.bottom;
  await expect.poll(bottom).toSatisfy((edge) => edge > height / 2 && edge < height);
  await page.evaluate(() => scrollTo(0, 1000));
  await expect.poll(bottom).toSatisfy((edge) => edge > 1000 + height / 2 && edge < 1000 + height);
});

// Headless Chromium is muted, so none of its tabs is ever audible.
test.runIf(BROWSER === 'firefox')('a synthesiser is noticed by the tab’s sound alone', async () => {
  server.route(
    `${SITE}/app.js`,
    reply(
      'const tone = new OscillatorNode(new AudioContext()); tone.connect(tone.context.destination); tone.start();',
      { type: 'text/javascript' },
    ),
  );
  await open('<script src="/app.js"></script>');
  await expect.poll(panel.text).toContain('This page seems to make its sound with Web Audio');
});

test('a player with plain elements for buttons is started, and is named by its title bar', async () => {
  const subtitles = '<i class="subtitle-option"></i>'.repeat(30);
  await open(`<div class="k-player">${subtitles}<b class="k-title">The talk</b><span class="k-play">▶</span></div><script>
    document.querySelector('.k-play').onpointerup = ({ target }) => target.insertAdjacentHTML('afterend', '<audio autoplay src="${TALK}"></audio>')</script>`);
  await expect.poll(panel.player).toMatch(/^The talk/);
  await panel.click('Play');
  await expect.poll(panel.state).toMatchObject({ paused: false });
  expect(await panel.players()).toEqual(['The talk · Audio']);
});

test('a player that drops the first press of its button is pressed again', async () => {
  await open(`<div><video width="320" height="180"></video><button>Play</button></div><script>let presses = 0;
    document.querySelector('button').onclick = () => ++presses > 1 && Object.assign(document.querySelector('video'), { src: '${LESSON}' }).play()</script>`);
  await panel.click('Play');
  await expect.poll(panel.state).toMatchObject({ paused: false });
});
