import { expect, test } from 'vitest';
import { changeList, clipsOf, readLists, withItem } from '@/lib/storage/media/lists';
import { clip, put, save } from '@/test/unit/support/storage';

test('changes to a list that are made at once all count, and a deleted clip keeps its place', async () => {
  await save('media', ...['a', 'b', 'c'].map((id) => put('clips', clip(id))));
  await changeList('l', () => ({ id: 'l', name: 'Exam', items: [] }));
  const add = (clipId, before) => changeList('l', (list) => withItem(list, { mediaKey: 'media', clipId }, before));
  await Promise.all([add('a'), add('b'), add('c', 'b'), add('a', 'b')]);
  const titles = async () => (await clipsOf((await readLists())[0].items)).map((found) => found.clip.title).join('');
  await save('media', { store: 'clips', id: 'a' });
  expect(await titles()).toBe('cb');
  await save('media', put('clips', clip('a')));
  expect(await titles()).toBe('cab');
});
