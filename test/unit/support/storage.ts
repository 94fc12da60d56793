import 'fake-indexeddb/auto';
import { signal } from '@preact/signals-core';
import { deleteDB } from 'idb';
import { afterEach, onTestFinished, vi } from 'vitest';
import { setParser } from '@/lib/session/parsing/parse-bytes';
import { parseOnThisThread } from '@/lib/session/parsing/parse-job';
import { MediaStore } from '@/lib/session/tracks/media-store';
import { loadSavedData, saveChanges } from '@/lib/storage/media/saved-data';

setParser(parseOnThisThread);
afterEach(async () => {
  vi.restoreAllMocks();
  await deleteDB('sidecue');
});

export const SOURCE = { title: 'Tides', service: '', page: 'https://course.test/tides' };
export const cuesOf = (...texts) => texts.map((text, at) => ({ start: at * 2, end: at * 2 + 2, text }));
export const put = (store, record) => ({ store, id: record.id, record });
export const save = (mediaKey, ...changes) => saveChanges(mediaKey, changes, SOURCE);
export const stored = async () => (await loadSavedData('media')).saved;

export const clip = (id, more = {}) => ({
  id,
  start: 1,
  end: 2,
  title: id,
  note: '',
  quote: '',
  rank: 1,
  changedAt: 1,
  ...more,
});
export const attachment = (id, text = 'WEBVTT\n\n00:01.000 --> 00:02.000\nAttached words\n') => ({
  id,
  name: 'a.vtt',
  bytes: new TextEncoder().encode(text),
  addedAt: 1,
});
export const transcript = (id, ...texts) => ({
  id,
  label: 'English',
  language: 'en',
  kind: 'captions',
  cues: cuesOf(...texts),
  savedAt: 1,
});
export const correction = (edits, more = {}) => ({
  id: 'track',
  label: '',
  language: 'en',
  changedAt: 1,
  edits,
  done: edits.length,
  ...more,
});
export const rewrite = (at, changes) => ({
  kind: 'replace',
  at,
  count: 1,
  cues: [{ start: at * 2, end: at * 2 + 2, ...changes }],
});

/** Opens a panel's `MediaStore`. An isolated store is not notified of what the others save. */
export async function openMediaStore({ isPrivate = false, isIsolated = false } = {}) {
  const lifetime = new AbortController();
  const owner = { isPrivate: async () => isPrivate, sourceOf: () => SOURCE };
  const mediaStore = new MediaStore(signal('media'), owner, lifetime.signal);
  onTestFinished(() => lifetime.abort());
  await vi.waitUntil(() => mediaStore.saved.value, { timeout: 60_000, interval: 1 });
  if (isIsolated) {
    lifetime.abort();
    vi.spyOn(BroadcastChannel.prototype, 'postMessage').mockImplementation(() => undefined);
  }
  return mediaStore;
}

/** Makes storage accept `room` more records, and then report that it is full. */
export function fillDisk(room = 0) {
  const realPut = IDBObjectStore.prototype.put;
  let left = room;
  return vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...values) {
    if (left-- <= 0) throw new DOMException('Full', 'QuotaExceededError');
    return realPut.apply(this, values);
  });
}
