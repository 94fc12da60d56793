import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { serveAssemblyAi } from '../doubles/recognisers/assemblyai';
import { refusal, serveChat, serveOpenAi } from '../doubles/recognisers/openai';
import { gate } from '../doubles/recognisers/shared';
import { script } from '../doubles/recognisers/tones';
import { expectWords, FED_BY_SCRIPT, FILM, generatingIn, SPEECH, storeServers, TONES } from '../harness/generating';
import { track, video } from '../harness/markup';
import { openWithCues, useTool } from '../harness/transcripts';
import { useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open } = world;
const { cuesStored, shows, openAndAsk, sendAll } = generatingIn(world);
const WORDS = script(100);
const KEY = 'sk-only-for-speech';

test('a file of the user’s own goes to AssemblyAI, which tells the speakers', async () => {
  serveAssemblyAi(server, SPEECH, KEY);
  await openAndAsk(video('Tones', ''), { engine: 'assemblyai', assemblyai: { address: SPEECH, key: KEY } });
  await panel.openFile('notes.txt', 'No sound here', 'Use a file instead');
  await shows('It is not an audio or video file');
  await panel.openFile('mine.webm', readFileSync(`test${TONES}`), 'Use a file instead');
  await shows('so the times may not fit');
  await sendAll();
  expectWords(await cuesStored(), WORDS);
  await expect.poll(panel.text).toMatch(/Speaker A.*w0 .*Speaker B.*w5 /);
});

test('a job that fails leaves the user’s track, shows out of sight, keeps to its file, and names a blank answer', async () => {
  const api = serveOpenAi(server, SPEECH);
  const second = gate();
  const refuse = () => Promise.reject(refusal(400, 'No'));
  api.before = (n) => ({ 1: refuse, 2: () => ({ text: '' }), 3: () => second.then(refuse) })[n]?.();
  await panel.evaluate(storeServers, { openai: { address: SPEECH } });
  await open(
    video('Lesson', track() + track('/media/lesson.de.vtt', 'srclang="de" label="Deutsch"')) +
      video('Other', '', TONES),
  );
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  await panel.set('Track', 'Deutsch');
  await useTool(panel, 'Add');
  await panel.click('Generate transcript');
  await panel.openFile('mine.webm', readFileSync(`test${TONES}`), 'Use a file instead');
  await shows('It is read from “mine.webm”');
  await panel.click('Send audio');
  await panel.click('Try again');
  expect(await panel.track()).toBe('Deutsch');
  await panel.click('Send audio');
  await panel.set('Player', 'Other · Video');
  await shows('Generating… Lesson Cancel');
  second.open();
  await shows('Generating has stopped Lesson');
  await panel.set('Player', 'Lesson · Video');
  await panel.click('Try again');
  await sendAll();
  await expect.poll(panel.text).toMatch(/found no speech in 0:00–0:2\d/);
  await panel.click('Send those parts again');
  await sendAll();
  expectWords(await cuesStored(), WORDS);
});

test('of the streams that a player has loaded it takes the latest, and offers its versions', async () => {
  const media = (name, more = '') =>
    `#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="${name}",URI="sound.m3u8?${name}"${more}`;
  const variant = '#EXT-X-STREAM-INF:BANDWIDTH=20000,CODECS="opus",AUDIO="a"\nsound.m3u8?Main';
  server.route(/next\.m3u8$/, `#EXTM3U\n${media('Main', ',DEFAULT=YES')}\n${media('Dubbed')}\n${variant}\n`);
  await panel.evaluate(storeServers, { openai: { address: SPEECH } });
  const page = await open(`${FILM}<script src="/npm/hls.js/dist/hls.min.js"></script><script>
    window.show = (name) => new Promise((resolve) => {
      window.hls?.destroy();
      window.hls = new Hls();
      hls.loadSource('/fixtures/tones/' + name);
      hls.attachMedia(film);
      film.onloadeddata = () => resolve();
    });</script>`);
  for (const name of ['main.m3u8', 'next.m3u8']) await page.evaluate((file) => show(file), name);
  await world.reloadPanel();
  await panel.click('Generate transcript');
  await expect
    .poll(() => panel.read('Sound'))
    .toMatchObject({ chosen: 'Main', options: expect.arrayContaining(['Dubbed']) });
  await panel.set('Sound', 'Dubbed');
  await expect.poll(() => server.requestsTo('?Dubbed')).not.toEqual([]);
});

test('an unreachable server is named, and protected media is refused before anything is sent', async () => {
  server.route(/^https:\/\/speech\.test/, (request) => request.socket.destroy());
  await openAndAsk(video('Tones', '', TONES));
  await panel.click('Send audio');
  await shows('speech.test could not be reached.');
  server.reset();

  const page = await open(FED_BY_SCRIPT());
  await page.waitForFunction(() => film.duration > 0);
  await world.reloadPanel();
  await page.evaluate(async () => {
    const audioCapabilities = [{ contentType: 'audio/webm; codecs="opus"' }];
    const access = await navigator.requestMediaKeySystemAccess('org.w3.clearkey', [
      { initDataTypes: ['keyids'], audioCapabilities },
    ]);
    await film.setMediaKeys(await access.createMediaKeys());
  });
  await panel.click('Generate transcript');
  await shows('This media is protected against copying');
  expect(await panel.read('Send audio')).toBeNull();
  expect(server.requestsTo(SPEECH)).toEqual([]);
});

test('tidying asks first, discards an answer with text, shows a preview, and changes no word', async () => {
  const lines = Array.from({ length: 6 }, (_, at) => [at * 2, at * 2 + 2, `Sentence ${at}.`]);
  const answers = [
    { paragraphs: [1], chapters: [], text: 'Better sentences.' },
    { paragraphs: [1, 3], chapters: [{ line: 5, title: '<b>Neap</b> tides' }] },
  ];
  const chat = serveChat(server, 'https://chat.test', () => answers.shift());
  await panel.evaluate(storeServers, { chat: { address: 'chat.test', model: 'tidy-model' } });
  await openWithCues(world, lines);
  const paragraphs = () => panel.evaluate(() => document.querySelectorAll('li:has([data-cue])').length);
  await useTool(panel, 'Tidy');
  await shows('Characters: 66 To chat.test');
  expect(chat.asked).toEqual([]);
  await panel.click('Send text');
  await shows('The answer was discarded');
  await panel.click('Send text');
  await expect
    .poll(() => panel.texts('.outline-preview > *'))
    .toEqual(['Sentence 0. Sentence 1.', 'Sentence 2. Sentence 3.', '<b>Neap</b> tides', 'Sentence 4. Sentence 5.']);
  expect(await paragraphs()).toBe(1);
  await panel.click('Apply');
  await expect.poll(paragraphs).toBe(3);
  await expect.poll(() => panel.read('Chapters')).not.toBeNull();
  expect(await panel.cues()).toEqual(lines.map(([, , text]) => text));
  await panel.click('Undo');
  await expect.poll(paragraphs).toBe(1);
});
