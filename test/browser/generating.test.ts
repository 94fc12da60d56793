import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { waitFor } from '@/scripts/browsers/session';
import { serveAssemblyAi } from '../doubles/recognisers/assemblyai';
import { refusal, serveChat, serveOpenAi, serveWhisperCpp } from '../doubles/recognisers/openai';
import { gate } from '../doubles/recognisers/shared';
import { script } from '../doubles/recognisers/tones';
import { expectWords, SPEECH, storedTranscript, storeServers, sum, TONES } from '../harness/generating';
import { track, video } from '../harness/markup';
import { openWithCues, useTool } from '../harness/transcripts';
import { mediaState, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open } = world;
const WORDS = script(100);
const KEY = 'sk-only-for-speech';
const FILM = '<video id="film" title="Tones" controls width="320" height="180"></video>';
/** No address leads to this sound, as with the players of the large services. */
const FED_BY_SCRIPT = (seconds = 100) => `${FILM}<script>
  const source = new MediaSource();
  film.src = URL.createObjectURL(source);
  source.onsourceopen = async () => {
    source.onsourceopen = null;
    const buffer = source.addSourceBuffer('video/webm; codecs="vp9,opus"');
    buffer.appendWindowEnd = ${seconds};
    buffer.onupdateend = () => source.endOfStream();
    buffer.appendBuffer(await (await fetch('${TONES}')).arrayBuffer());
  };</script>`;

const cuesStored = async () => (await panel.evaluate(storedTranscript)).cues;
const shows = (text) => expect.poll(panel.text).toContain(text);

async function openAndAsk(markup, servers = { openai: { address: SPEECH } }) {
  await panel.evaluate(storeServers, servers);
  const page = await open(markup);
  await expect.poll(() => panel.read('Seek')).toMatchObject({ disabled: false });
  await panel.click('Generate transcript');
  return page;
}

async function sendAll() {
  await panel.click('Send audio');
  await shows('The transcript is ready');
}

test('from nothing, by the guide and the options, to an ordinary track; the key goes nowhere else', async () => {
  const api = serveOpenAi(server, SPEECH, { key: KEY });
  const page = await open(video('Tones', '', `https://cdn.test${TONES}`));
  await panel.click('Generate transcript');
  await expect.poll(panel.text).toMatch(/A local server.*A hosted service/);
  const options = await world.openExtensionPage('options.html');
  await options.set('Server address', 'speech.test');
  await options.set('API key', 'sk-wrong');
  // Firefox lets a key go out only after a real click.
  await options.page.click('::-p-text(Test connection)');
  await expect.poll(options.text).toContain('speech.test refused the API key.');
  await options.set('API key', KEY);
  await options.click('Test connection');
  await expect.poll(options.text).toContain('The connection works.');
  const exported = (await options.download('Export settings')).text;
  await options.page.close();
  await page.bringToFront();

  await shows('What 1 minute 40 seconds of sound To speech.test');
  expect(api.forms).toEqual([]);
  await sendAll();
  expectWords(await cuesStored(), WORDS);
  expect(sum(api.heard)).toBeCloseTo(100, 0);
  expect(await page.evaluate(mediaState)).toMatchObject({ paused: true, time: 0 });

  await world.reloadPanel();
  await shows('Machine-generated');
  await panel.set('Seek', 4.1);
  await expect.poll(() => panel.texts('.word.spoken')).toEqual(['w6']);
  await panel.set('Search transcript', 'w77');
  await expect.poll(() => panel.texts('mark')).toEqual(['w77']);
  await useTool(panel, 'Export');
  await panel.set('Format', 'srt');
  expect((await panel.download('Download')).text).toContain('w0 w1 w2 w3 w4.');

  const readable = await world.beside(page, '', async () => [
    await chrome.storage.local.get(),
    await chrome.storage.sync.get(),
    await indexedDB.databases(),
  ]);
  const diagnostics = await panel.diagnostics();
  const library = await (await world.openExtensionPage('library.html')).download('Export library');
  expect(library.text).toContain('w77');
  expect(JSON.stringify([readable, exported, diagnostics, library])).not.toMatch(
    /sk-only|speech\.test\/|sidecue-servers/,
  );
  const withKey = server.requests.filter(({ url, headers }) => JSON.stringify([url, headers]).includes(KEY));
  expect([...new Set(withKey.map(({ url }) => url.host))]).toEqual(['speech.test']);
});

test('an HLS stream is read from the position on; the job outlasts a busy server, Cancel and its panel', async () => {
  const api = serveWhisperCpp(server, SPEECH);
  const [second, third] = [gate(), gate()];
  const busy = () => Promise.reject(refusal(503, 'Loading', { headers: { 'Retry-After': '300' } }));
  api.before = (n) => [undefined, () => second.then(busy), () => third.then(busy)][n - 1]?.();
  await openAndAsk(`${FILM}<script src="/npm/hls.js/dist/hls.min.js"></script><script>
    const hls = new Hls({ startPosition: 48 });
    hls.loadSource('/fixtures/tones/main.m3u8');
    hls.attachMedia(film);</script>`);
  await shows('read from the media’s stream');
  await expect.poll(panel.state).toMatchObject({ time: 48 });
  await panel.click('Send audio');
  await expect.poll(async () => (await panel.cues())[0]).toBe('w80 w81 w82 w83 w84.');
  await expect.poll(panel.text).toMatch(/\d\d% · about .+ left/);
  second.open();
  await shows('The server is busy. The next try is at');
  await panel.click('Cancel');

  await shows('This transcript is unfinished.');
  await panel.click('Generate transcript');
  await expect.poll(panel.text).toMatch(/The remaining 1 minute \d+ seconds of sound/);
  await panel.click('Send audio');
  await expect.poll(() => api.forms.length).toBe(3);
  await world.reloadPanel();
  third.open();
  await panel.click('Generate transcript');
  await sendAll();
  expectWords(await cuesStored(), WORDS);
  // The cut at the position has a margin on each side.
  expect(sum(api.heard)).toBeCloseTo(104, 0);

  await panel.click('Close');
  await useTool(panel, 'Edit');
  await panel.click('Next uncertain line (23)');
  await expect.poll(() => panel.texts('.word.doubtful')).toContain('w6');
  await panel.click('It is right');
  await shows('Next uncertain line (22)');
});

test('sound that has no address is captured while it plays, aloud, with times kept through a seek', async () => {
  serveOpenAi(server, SPEECH);
  const page = await openAndAsk(FED_BY_SCRIPT(9.3));
  await shows('can be had only while it plays');
  await page.evaluate(() => void Object.assign(film, { currentTime: 6.2 }));
  await panel.click('Send audio');
  await expect.poll(panel.cues).not.toEqual([]);
  await panel.click('Play what is missing, from 0:00');
  // This is real time, in which a busy machine drops sound. It then takes another go, and a word may be garbled.
  await waitFor('the end', () =>
    panel.evaluate(() => {
      [...document.querySelectorAll('button')].find(({ textContent }) => textContent.includes('is missing'))?.click();
      return document.body.innerText.includes('The transcript is ready');
    }),
  );
  const heard = (await cuesStored()).flatMap(({ words }) => words).filter(({ text }) => text !== 'uh');
  const numbers = heard.map(({ text }) => Number.parseInt(text.slice(1), 10));
  expect(numbers).toEqual([...new Set(numbers)].sort((a, b) => a - b));
  expect(heard.filter(({ start }, at) => Math.abs(start - WORDS[numbers[at]]?.start) < 0.4).length).toBeGreaterThan(11);
  expect(await page.evaluate(mediaState)).toMatchObject({ muted: false, volume: 1 });
});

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
