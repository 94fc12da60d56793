/** A change may come while a page reads its storage for the first time. */
import { signal } from '@preact/signals-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MediaStore } from '@/lib/session/tracks/media-store';
import { SAVED_DATA_CHANNEL } from '@/lib/storage/media/database';
import * as saved from '@/lib/storage/media/saved-data';
import { toRecord } from '@/lib/storage/preferences/declarations';
import { loadPreferences, preferences } from '@/lib/storage/preferences/live';
import { gate } from '../../doubles/recognisers/shared';
import { clip, keep, put, SOURCE } from './support';

const storage = vi.hoisted(() => ({
  sync: { get: vi.fn(async () => ({})) },
  local: { get: vi.fn(async () => ({})) },
  onChanged: { addListener: vi.fn() },
}));

vi.mock('webextension-polyfill', () => ({ default: { storage } }));

const turnOfLoop = () => new Promise(setImmediate);

test('a slow first reading of the preferences does not undo a change that has come meanwhile', async () => {
  const answered = gate();
  storage.local.get.mockImplementationOnce(() => answered);
  const loading = loadPreferences();
  await turnOfLoop();
  storage.sync.get.mockResolvedValue({ theme: toRecord('theme', 'dark') });
  storage.onChanged.addListener.mock.lastCall[0]({ theme: {} });
  await turnOfLoop();
  answered.open({});
  await loading;
  await turnOfLoop();
  expect(preferences.value.theme).toBe('dark');
});

test('a shelf shows what another has saved during its first reading', async () => {
  const [read, answered] = [gate(), gate()];
  const { loadSavedData } = saved;
  vi.spyOn(saved, 'loadSavedData').mockImplementationOnce(async (mediaKey) => {
    const loaded = await loadSavedData(mediaKey);
    read.open();
    await answered;
    return loaded;
  });
  const owner = { isPrivate: async () => false, sourceOf: () => SOURCE };
  const mediaStore = new MediaStore(signal('media'), owner, new AbortController().signal);
  const [speaker, witness] = [new BroadcastChannel(SAVED_DATA_CHANNEL), new BroadcastChannel(SAVED_DATA_CHANNEL)];
  onTestFinished(() => [mediaStore, speaker, witness].forEach((each) => void each.close()));
  await read;
  await keep('media', put('clips', clip('late')));
  witness.onmessage = () => turnOfLoop().then(answered.open);
  speaker.postMessage('media');
  await expect.poll(() => mediaStore.saved.value?.clips, { timeout: 20_000 }).toMatchObject([{ id: 'late' }]);
});
