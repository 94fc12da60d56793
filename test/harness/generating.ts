import { expect } from 'vitest';
import { textOf } from '../doubles/recognisers/tones';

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

/** Runs in an extension page. */
export async function storedTranscript() {
  const result = (request) =>
    new Promise((resolve) => Object.assign(request, { onsuccess: () => resolve(request.result) }));
  const database = await result(indexedDB.open('sidecue'));
  const [record] = await result(database.transaction('transcripts').objectStore('transcripts').getAll());
  database.close();
  return record;
}

/** Each word of a script of tones is there once, in order and on time. */
export function expectWords(cues, script) {
  const words = cues.flatMap((cue) => cue.words);
  expect(cues.flatMap(({ text }) => text.split(' '))).toEqual(script.map(textOf));
  expect(Math.max(...words.map(({ start }, at) => Math.abs(start - script[at].start)))).toBeLessThan(0.03);
}

export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
