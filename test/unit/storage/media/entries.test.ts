import { expect, test } from 'vitest';
import { readEntries } from '@/lib/storage/media/entries';
import { deleteSavedData } from '@/lib/storage/media/saved-data';
import { clip, put, save, stored, transcript } from '@/test/unit/support/storage';

test('an entry is created with the first record and deleted with the last, and a choice of track does not count', async () => {
  await save('media', put('choices', { id: 'choices', trackId: 'a' }));
  expect(await readEntries()).toEqual([]);
  await save('media', put('clips', clip('a')), put('transcripts', transcript('b', 'x'.repeat(5000))));
  expect((await readEntries())[0].sizes).toEqual({
    'clips a': expect.any(Number),
    'transcripts b': expect.closeTo(5100, -3),
  });
  await save('media', { store: 'clips', id: 'a' }, { store: 'transcripts', id: 'b' });
  expect(await readEntries()).toEqual([]);
  await save('media', put('clips', clip('a')));
  await save('media 2', put('clips', clip('b')));
  await deleteSavedData('media');
  expect([Object.values(await stored()).flat(), (await readEntries()).map(({ mediaKey }) => mediaKey)]).toEqual([
    [],
    ['media 2'],
  ]);
});
