import { expect, test } from 'vitest';
import { readBackup } from '@/lib/pages/library/backup/read';
import { restoreBackup } from '@/lib/pages/library/backup/restore';
import { writeBackup } from '@/lib/pages/library/backup/write';
import { transcriptsIn } from '@/lib/session/search-index/transcripts';
import { database, deleteAllSavedData } from '@/lib/storage/media/database';
import { readEntries } from '@/lib/storage/media/entries';
import { changeList, readLists } from '@/lib/storage/media/lists';
import { deleteSavedData, loadSavedData } from '@/lib/storage/media/saved-data';
import {
  attachment,
  clip,
  correction,
  cuesOf,
  fillDisk,
  put,
  rewrite,
  save,
  transcript,
} from '@/test/unit/support/storage';

const VIDEO = new Uint8Array(3 * 1024 * 1024 + 5).map((_, at) => at % 251);
const list = (id, ...clipIds) => ({
  id,
  name: 'Exam',
  items: clipIds.map((clipId) => ({ mediaKey: 'media', clipId })),
});

async function saveAndExport() {
  await save(
    'media',
    put('attachments', attachment('a')),
    put(
      'clips',
      clip('c', { note: 'Größe "x" \ud83c\udf0a', region: { unit: 'percent', x: 1, y: 2, width: 3, height: 4 } }),
    ),
    put('transcripts', transcript('en', 'One')),
    put('originals', { id: 'track', cues: cuesOf('a', 'b') }),
    put('corrections', correction([{ ...rewrite(0, { text: 'A' }), typing: undefined }])),
    put('choices', { id: 'choices', trackId: 'a' }),
  );
  await changeList('l', () => list('l', 'c'));
  return (await writeBackup()).file;
}

const importFile = async (file) => restoreBackup(await readBackup(file));
const everything = async () => [
  (await loadSavedData('media')).saved,
  await readLists(),
  (await readEntries()).map(({ source, changedAt }) => [source, changedAt]),
];

test('an export brings everything back, and a second import adds nothing', async () => {
  const file = await saveAndExport();
  const before = await everything();
  expect(await importFile(file)).toBe(0);
  await deleteAllSavedData();
  expect([await importFile(file), await importFile(file)]).toEqual([1, 0]);
  expect(await everything()).toEqual(before);
  const reformatted = JSON.stringify(JSON.parse(await file.text()), null, 2).replaceAll('\n', '\r\n');
  expect(await readBackup(new Blob([`\ufeff${reformatted}`]))).toEqual(await readBackup(file));
});

test('a video comes back byte for byte', async () => {
  await save(
    'media',
    put('videos', { id: 'sign', name: 'a', source: new Blob([VIDEO], { type: 'video/webm' }), addedAt: 1 }),
  );
  const [{ source }] = (await readBackup((await writeBackup()).file)).media[0].saved.videos;
  expect([source.type, Buffer.from(await source.arrayBuffer()).equals(VIDEO)]).toEqual(['video/webm', true]);
});

test('an import joins the work of two devices with no duplicates', async () => {
  const file = await saveAndExport();
  const [{ clips }] = await everything();
  await deleteAllSavedData();
  await save(
    'media',
    put('attachments', attachment('other id')),
    put('clips', { ...clips[0], id: 'twin' }),
    put('clips', clip('own')),
    put('originals', { id: 'track', cues: cuesOf('a', 'b') }),
    put('corrections', correction([rewrite(1, { text: 'B' })], { changedAt: 5 })),
  );
  await changeList('m', () => list('m', 'own'));
  expect([await importFile(file), await importFile(file)]).toEqual([1, 0]);
  const [saved, lists] = await everything();
  expect([saved.attachments, saved.clips].map((records) => records.map(({ id }) => id))).toEqual([
    ['other id'],
    ['own', 'twin'],
  ]);
  expect(lists).toEqual([list('m', 'own', 'twin')]);
  expect((await transcriptsIn(saved)).find(({ id }) => id === 'track').cues.map(({ text }) => text)).toEqual([
    'A',
    'B',
  ]);
});

test('an older export does not undo later work', async () => {
  const file = await saveAndExport();
  const [{ clips, corrections }] = await everything();
  await save(
    'media',
    { ...put('clips', { ...clips[0], note: 'Later', changedAt: 9, past: [1] }), base: clips[0] },
    { ...put('corrections', { ...corrections[0], done: 0, changedAt: 9 }), base: corrections[0] },
  );
  const before = await everything();
  await importFile(file);
  expect(await everything()).toEqual(before);
});

test.each([
  ['was made from the local one', { changedAt: 3, past: [1, 2] }, ['Theirs']],
  ['has parted from the local one', { changedAt: 3, past: [1] }, ['Ours', 'Theirs']],
  ['is an older one that was moved', { changedAt: 1, rank: 9 }, ['Ours']],
])('an imported clip that %s', async (_, lineage, notes) => {
  await save('media', put('clips', clip('c', { note: 'Theirs', ...lineage })));
  const { file } = await writeBackup();
  await deleteAllSavedData();
  await save('media', put('clips', clip('c', { note: 'Ours', changedAt: 2, past: [1] })));
  for (const __ of [1, 2]) await importFile(file);
  expect((await everything())[0].clips.map(({ note }) => note)).toEqual(notes);
});

test('media with a damaged entry is still listed and exported, and deleted media leaves no trace in a list', async () => {
  await saveAndExport();
  await (await database()).put('entries', { version: 1, mediaKey: 'media', source: null });
  expect((await readBackup((await writeBackup()).file)).media[0].saved.clips).toHaveLength(1);
  expect(Object.keys((await readEntries())[0].sizes)).toHaveLength(5);
  await deleteSavedData('media');
  expect(await readLists()).toEqual([list('l')]);
});

test('an import that fills the disk leaves nothing behind', async () => {
  const file = await saveAndExport();
  await deleteAllSavedData();
  await save('media', put('clips', clip('own')));
  const before = await everything();
  fillDisk(4);
  await expect(importFile(file)).rejects.toMatchObject({ code: 'diskFull' });
  expect(await everything()).toEqual(before);
});

test.each([
  ['empty', '', () => ''],
  ['libraryNotJson', '', (text) => text.slice(0, -9)],
  ['libraryNotJson', '', (text) => `${text}x`],
  ['empty', '', () => ' '],
  ['libraryNotJson', '', (text) => text.replace(/"base64":\["./, '"base64":["!')],
  ['notLibrary', '', () => '[]'],
  ['tooDeep', '', () => '['.repeat(1_000_000)],
  ['settingsNotLibrary', '', () => '{"format":"sidecue-settings"}'],
  ['newerSettings', '', (text) => text.replace('"version":1', '"version":2')],
  ['damagedLibrary', 'lists', (text) => text.replace('"lists"', '"list"')],
  ['damagedLibrary', 'media.0.clips', (text) => text.replace('"clips"', '"clip"')],
  [
    'damagedLibrary',
    'media.0.clips.0.start',
    (text) => text.replace('"start":1,"end":2,"title"', '"start":"1","end":2,"title"'),
  ],
  ['damagedLibrary', 'media.0.source.page', (text) => text.replace('https://course.test', 'javascript:')],
])('a file is refused as %s %s', async (code, detail, damage) => {
  const text = damage(await (await saveAndExport()).text());
  await expect(readBackup(new Blob([text]))).rejects.toMatchObject({ code, detail });
});
