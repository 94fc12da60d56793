import { expect, test } from 'vitest';
import { waitFor } from '@/scripts/browsers/session';
import { refusal, serveOpenAi, serveWhisperCpp } from '../doubles/recognisers/openai';
import { gate } from '../doubles/recognisers/shared';
import { script } from '../doubles/recognisers/tones';
import { expectWords, FED_BY_SCRIPT, FILM, generatingIn, SPEECH, sum, TONES } from '../harness/generating';
import { video } from '../harness/markup';
import { useTool } from '../harness/transcripts';
import { mediaState, useWorld } from '../harness/world';

const world = useWorld();
const { server, panel, open } = world;
const { cuesStored, shows, openAndAsk, sendAll } = generatingIn(world);
const WORDS = script(100);
const KEY = 'sk-only-for-speech';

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
