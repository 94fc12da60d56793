import { expect } from 'vitest';
import { textOf } from '../doubles/recognisers/tones';
import { readDatabase } from './databases';

export const TONES = '/fixtures/tones/tones.webm';
export const SPEECH = 'https://speech.test';

/** Runs in an extension page. It stores servers as the options page does, which a test of its own covers. */
export async function storeServers(servers) {
  const opening = indexedDB.open('sidecue-servers', 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore('servers');
  await new Promise((resolve) => Object.assign(opening, { onsuccess: resolve }));
  const transaction = opening.result.transaction('servers', 'readwrite');
  transaction.objectStore('servers').put({ version: 1, openai: {}, assemblyai: {}, chat: {}, ...servers }, 'all');
  await new Promise((resolve) => Object.assign(transaction, { oncomplete: resolve }));
  opening.result.close();
}

export async function storedTranscript(panel) {
  return (await panel.evaluate(readDatabase, 'sidecue', 'transcripts')).transcripts[0];
}

/** Each word of a script of tones is there once, in order and on time. */
export function expectWords(cues, script) {
  const words = cues.flatMap((cue) => cue.words);
  expect(cues.flatMap(({ text }) => text.split(' '))).toEqual(script.map(textOf));
  expect(Math.max(...words.map(({ start }, at) => Math.abs(start - script[at].start)))).toBeLessThan(0.03);
}

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

export const FILM = '<video id="film" title="Tones" controls width="320" height="180"></video>';
/** No address leads to this sound, as with the players of the large services. */
export const FED_BY_SCRIPT = (seconds = 100) => `${FILM}<script>
  const source = new MediaSource();
  film.src = URL.createObjectURL(source);
  source.onsourceopen = async () => {
    source.onsourceopen = null;
    const buffer = source.addSourceBuffer('video/webm; codecs="vp9,opus"');
    buffer.appendWindowEnd = ${seconds};
    buffer.onupdateend = () => source.endOfStream();
    buffer.appendBuffer(await (await fetch('${TONES}')).arrayBuffer());
  };</script>`;

export function generatingIn({ panel, open }) {
  const cuesStored = async () => (await storedTranscript(panel)).cues;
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

  return { cuesStored, shows, openAndAsk, sendAll };
}
