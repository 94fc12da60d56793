import { expect, test } from 'vitest';
import { readEntries } from '@/lib/storage/media/entries';
import { attachment, clip, fillDisk, openMediaStore, put, stored } from '@/test/unit/support/storage';

test.each([
  [false, 1],
  [true, 0],
])('where the window is private (%s), a change shows and is saved %i times', async (isPrivate, saves) => {
  const mediaStore = await openMediaStore({ isPrivate });
  await mediaStore.change('media', [put('attachments', attachment('a'))]);
  expect(mediaStore.saved.value.attachments).toEqual([attachment('a')]);
  expect([(await stored()).attachments.length, (await readEntries()).length]).toEqual([saves, saves]);
});

test('a disk that fills half-way through a save keeps what was there, and the save can be repeated', async () => {
  const mediaStore = await openMediaStore();
  await mediaStore.save('media', [put('clips', clip('a'))]);
  const full = fillDisk(1);
  const saving = mediaStore.save('media', [put('clips', clip('a', { note: 'New' })), put('clips', clip('b'))]);
  await expect(saving).rejects.toMatchObject({ code: 'diskFull' });
  expect([(await stored()).clips, mediaStore.saved.value.clips.length]).toEqual([[clip('a')], 2]);
  full.mockRestore();
  await mediaStore.retry();
  expect([(await stored()).clips, mediaStore.fault.value]).toEqual([
    [clip('a', { note: 'New' }), clip('b')],
    undefined,
  ]);
});

test('a panel receives what another has saved', async () => {
  const [first, second] = [await openMediaStore(), await openMediaStore()];
  await first.save('media', [put('clips', clip('a'))]);
  await expect.poll(() => second.saved.value.clips).toEqual([clip('a')]);
});
