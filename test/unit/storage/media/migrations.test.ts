import { openDB } from 'idb';
import { expect, test } from 'vitest';
import { connectionTo } from '@/lib/storage/connection';
import { readEntries } from '@/lib/storage/media/entries';
import { MIGRATIONS } from '@/lib/storage/media/migrations';
import { attachment, clip, correction, openMediaStore, put, SOURCE, save, stored } from '@/test/unit/support/storage';
import { CUES, EDITS } from './support';

test('a database of version 1 opens whole, its media are in the library, and a visit records their page', async () => {
  const old = await connectionTo('sidecue', MIGRATIONS.slice(0, 1))();
  const records = {
    attachments: attachment('a'),
    corrections: correction(EDITS),
    originals: { id: 'track', cues: CUES },
  };
  for (const [store, record] of Object.entries(records))
    await old.put(store, { ...record, mediaKey: 'media', version: 1 });
  await old.put('choices', { id: 'choices', mediaKey: 'only watched', version: 1 });
  old.close();
  expect(await stored()).toMatchObject(
    Object.fromEntries(Object.entries(records).map(([store, record]) => [store, [record]])),
  );
  expect(await readEntries()).toMatchObject([
    { mediaKey: 'media', source: { title: 'a.vtt', page: '' }, changedAt: 1 },
  ]);
  await openMediaStore();
  await expect.poll(readEntries).toMatchObject([{ source: SOURCE, changedAt: 1 }]);
});

test('a migration that fails changes nothing, and a newer database is named and left alone', async () => {
  await save('media', put('clips', clip('a')));
  const failing = async (upgrade) => {
    await upgrade.objectStore('clips').clear();
    throw new Error('Half-way');
  };
  await expect(connectionTo('sidecue', [...MIGRATIONS, failing])()).rejects.toThrow();
  expect((await stored()).clips).toEqual([clip('a')]);
  (await openDB('sidecue', MIGRATIONS.length + 1)).close();
  expect((await openMediaStore()).fault.value.code).toBe('newerStorage');
  await expect(save('media', put('clips', clip('b')))).rejects.toMatchObject({ code: 'newerStorage' });
});
