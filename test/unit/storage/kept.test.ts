import { openDB } from 'idb';
import { expect, test } from 'vitest';
import { applyEdits, editsInForce, timingOf } from '@/lib/core/editing/history';
import { connectionTo } from '@/lib/storage/connection';
import { readEntries } from '@/lib/storage/media/entries';
import { changeList, clipsOf, readLists, withItem } from '@/lib/storage/media/lists';
import { MIGRATIONS } from '@/lib/storage/media/migrations';
import { fromStored } from '@/lib/storage/media/records';
import { deleteSavedData, loadSavedData } from '@/lib/storage/media/saved-data';
import {
  attachment,
  clip,
  correction,
  cuesOf,
  fillDisk,
  keep,
  openShelf,
  put,
  rewrite,
  SOURCE,
  saved,
} from './support';

const stored = async () => (await loadSavedData('media')).saved;

test.each([
  [false, 1],
  [true, 0],
])('where the window is private (%s), a change shows and is saved %i times', async (isPrivate, saves) => {
  const mediaStore = await openShelf({ isPrivate });
  await mediaStore.change('media', [put('attachments', attachment('a'))]);
  expect(mediaStore.saved.value.attachments).toEqual([attachment('a')]);
  expect([(await stored()).attachments.length, (await readEntries()).length]).toEqual([saves, saves]);
});

const cues = cuesOf('One');
const edits = [
  { kind: 'replace', at: 0, count: 1, cues, typing: 'run' },
  { kind: 'rename', from: 'A', to: 'B' },
  { kind: 'retime', timing: { offset: 1, scale: 1 } },
  { kind: 'restore' },
];

test.each([
  ['attachments', attachment('a'), { bytes: 'text' }],
  ['corrections', correction(edits), { edits: [{ kind: 'unknown' }] }],
  ['choices', { id: 'choices', trackId: 'a', encodings: { a: 'utf-8' } }, { trackId: 1 }],
  ['videos', { id: 'sign', name: 'a.webm', source: new Blob(['a']), addedAt: 1 }, { source: null }],
  ['originals', { id: 'a', cues }, { cues: [{ start: 0 }] }],
  ['transcripts', saved('a', 'One'), { cues: [{ ...cues[0], markup: [{ tag: 'script', children: [] }] }] }],
  ['clips', clip('a'), { end: 0 }],
])('a record of %s in version 1 is read, and a damaged or newer one is not', (store, record, damage) => {
  const versions = [{ version: 1 }, { version: 1, ...damage }, { version: 2 }];
  expect(versions.map((more) => fromStored(store, { ...record, ...more }))).toEqual([record, undefined, undefined]);
});

test('a database of version 1 opens whole, its media are in the library, and a visit tells their page', async () => {
  const old = await connectionTo('sidecue', MIGRATIONS.slice(0, 1))();
  const records = { attachments: attachment('a'), corrections: correction(edits), originals: { id: 'track', cues } };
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
  await openShelf();
  await expect.poll(readEntries).toMatchObject([{ source: SOURCE, changedAt: 1 }]);
});

test('a migration that fails changes nothing, and a newer database is named and left alone', async () => {
  await keep('media', put('clips', clip('a')));
  const failing = async (upgrade) => {
    await upgrade.objectStore('clips').clear();
    throw new Error('Half-way');
  };
  await expect(connectionTo('sidecue', [...MIGRATIONS, failing])()).rejects.toThrow();
  expect((await stored()).clips).toEqual([clip('a')]);
  (await openDB('sidecue', MIGRATIONS.length + 1)).close();
  expect((await openShelf()).fault.value.code).toBe('newerStorage');
  await expect(keep('media', put('clips', clip('b')))).rejects.toMatchObject({ code: 'newerStorage' });
});

test('an entry comes with the first piece of work and goes with the last, and a choice of track is none', async () => {
  await keep('media', put('choices', { id: 'choices', trackId: 'a' }));
  expect(await readEntries()).toEqual([]);
  await keep('media', put('clips', clip('a')), put('transcripts', saved('b', 'x'.repeat(5000))));
  expect((await readEntries())[0].sizes).toEqual({
    'clips a': expect.any(Number),
    'transcripts b': expect.closeTo(5100, -3),
  });
  await keep('media', { store: 'clips', id: 'a' }, { store: 'transcripts', id: 'b' });
  expect(await readEntries()).toEqual([]);
  await keep('media', put('clips', clip('a')));
  await keep('media 2', put('clips', clip('b')));
  await deleteSavedData('media');
  expect([Object.values(await stored()).flat(), (await readEntries()).map(({ mediaKey }) => mediaKey)]).toEqual([
    [],
    ['media 2'],
  ]);
});

test('a disk that fills half-way through a save keeps what was there, and the save can be repeated', async () => {
  const mediaStore = await openShelf();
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

/** Two panels that know the same records save one after the other, and neither has heard of the other's change. */
async function race(before, first, second) {
  await keep('media', ...before);
  const shelves = [await openShelf({ isDeaf: true }), await openShelf({ isDeaf: true })];
  for (const change of first) await shelves[0].save('media', [change]);
  for (const change of second) await shelves[1].save('media', [change]);
  return stored();
}

test('two panels that change one clip keep both changes, in two clips if they clash', async () => {
  const edit = (id, more) => put('clips', clip(id, { changedAt: 2, ...more }));
  const { clips, choices } = await race(
    [put('clips', clip('a')), put('clips', clip('b'))],
    [edit('a', { title: 'Moon' }), edit('b', { note: 'First' }), put('choices', { id: 'choices', trackId: 'de' })],
    [edit('a', { note: 'Ask' }), edit('b', { note: 'Second' }), put('choices', { id: 'choices', secondTrackId: 'en' })],
  );
  expect(clips.map(({ title, note }) => `${title} ${note}`)).toEqual(['Moon Ask', 'b First', 'b Second']);
  expect(choices).toEqual([{ id: 'choices', trackId: 'de', secondTrackId: 'en' }]);
});

const ORIGINAL = { id: 'track', cues: cuesOf('a', 'b', 'c') };
const remove = (at) => ({ kind: 'replace', at, count: 1, cues: [] });
const shift = { kind: 'retime', timing: { offset: 2, scale: 1 } };

test.each([
  ['other cues', [[rewrite(0, { text: 'A' })]], [[rewrite(2, { text: 'C' })]], 'A b C'],
  ['cues that have moved', [[remove(0)]], [[rewrite(1, { text: 'B' })]], 'B c'],
  ['other parts of one cue', [[rewrite(1, { text: 'B' })]], [[rewrite(1, { text: 'b', speaker: 'Jo' })]], 'a JoB c'],
  ['the same part', [[rewrite(1, { text: 'B1' })]], [[rewrite(1, { text: 'B2' })]], 'a B1 B2 c'],
  ['the same way', [[rewrite(1, { text: 'B' })]], [[rewrite(1, { text: 'B' })]], 'a B c'],
  ['a cue that the other deletes', [[rewrite(1, { text: 'B' })]], [[remove(1)]], 'a B c'],
  [
    'by typing on',
    [[rewrite(0, { text: 'A' })]],
    [[rewrite(2, { text: 'c1' })], [rewrite(2, { text: 'c12' })]],
    'A b c12',
  ],
  ['and taking it back', [[rewrite(0, { text: 'A' })]], [[rewrite(2, { text: 'C' })], []], 'A b c'],
  ['text and timing', [[rewrite(0, { text: 'A' })]], [[shift]], 'A b c', 2],
])('two panels that correct %s lose nothing', async (_, first, second, text, offset = 0) => {
  const saves = (histories) => histories.map((steps) => put('corrections', correction(steps)));
  const { corrections } = await race([put('originals', ORIGINAL)], saves(first), saves(second));
  const inForce = editsInForce(corrections[0]);
  const texts = applyEdits(ORIGINAL.cues, inForce).map((cue) => (cue.speaker ?? '') + cue.text);
  expect([texts.join(' '), timingOf(inForce).offset]).toEqual([text, offset]);
});

test('a panel hears what another has saved', async () => {
  const [first, second] = [await openShelf(), await openShelf()];
  await first.save('media', [put('clips', clip('a'))]);
  await expect.poll(() => second.saved.value.clips).toEqual([clip('a')]);
});

test('changes to a list that are made at once all count, and a deleted clip keeps its place', async () => {
  await keep('media', ...['a', 'b', 'c'].map((id) => put('clips', clip(id))));
  await changeList('l', () => ({ id: 'l', name: 'Exam', items: [] }));
  const add = (clipId, before) => changeList('l', (list) => withItem(list, { mediaKey: 'media', clipId }, before));
  await Promise.all([add('a'), add('b'), add('c', 'b'), add('a', 'b')]);
  const titles = async () => (await clipsOf((await readLists())[0].items)).map((found) => found.clip.title).join('');
  await keep('media', { store: 'clips', id: 'a' });
  expect(await titles()).toBe('cb');
  await keep('media', put('clips', clip('a')));
  expect(await titles()).toBe('cab');
});
