import { signal } from '@preact/signals-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MediaStore } from '@/lib/session/tracks/media-store';
import { SAVED_DATA_CHANNEL } from '@/lib/storage/media/database';
import * as savedData from '@/lib/storage/media/saved-data';
import { gate } from '@/test/doubles/recognisers/shared';
import { clip, put, SOURCE, save } from '@/test/unit/support/storage';

const turnOfLoop = () => new Promise(setImmediate);

test('a store shows what another has saved during its first load', async () => {
  const [read, response] = [gate(), gate()];
  const { loadSavedData } = savedData;
  vi.spyOn(savedData, 'loadSavedData').mockImplementationOnce(async (mediaKey) => {
    const loaded = await loadSavedData(mediaKey);
    read.open();
    await response;
    return loaded;
  });
  const owner = { isPrivate: async () => false, sourceOf: () => SOURCE };
  const lifetime = new AbortController();
  const mediaStore = new MediaStore(signal('media'), owner, lifetime.signal);
  const [sender, witness] = [new BroadcastChannel(SAVED_DATA_CHANNEL), new BroadcastChannel(SAVED_DATA_CHANNEL)];
  onTestFinished(() => {
    lifetime.abort();
    sender.close();
    witness.close();
  });
  await read;
  await save('media', put('clips', clip('late')));
  witness.onmessage = () => turnOfLoop().then(response.open);
  sender.postMessage('media');
  await expect.poll(() => mediaStore.saved.value?.clips, { timeout: 20_000 }).toMatchObject([{ id: 'late' }]);
});
