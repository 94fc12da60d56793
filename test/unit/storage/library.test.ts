import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fold } from '@/lib/core/transcript/fold';
import { createSearch } from '@/lib/core/transcript/search';
import { SearchIndex } from '@/lib/core/transcript/search-index';
import { atOnce } from '@/lib/core/util/slices';
import { readBackup } from '@/lib/pages/library/backup/read';
import { restoreBackup } from '@/lib/pages/library/backup/restore';
import { writeBackup } from '@/lib/pages/library/backup/write';
import { Finder } from '@/lib/pages/library/finder';
import { sieveFor, signatureOf } from '@/lib/session/search-index/signature';
import { transcriptsIn } from '@/lib/session/search-index/transcripts';
import { database, deleteAllSavedData } from '@/lib/storage/media/database';
import { readEntries } from '@/lib/storage/media/entries';
import { changeList, readLists } from '@/lib/storage/media/lists';
import { deleteSavedData, loadSavedData } from '@/lib/storage/media/saved-data';
import { attachment, clip, correction, cuesOf, fillDisk, keep, put, rewrite, saved } from './support';

async function search(query, finder = new Finder()) {
  const entries = await readEntries();
  await finder.prepare(entries);
  const found = [];
  for await (const { entry, hits } of finder.find(entries, query))
    found.push(...hits.map(({ time, excerpt }) => `${entry.mediaKey} ${time} ${Object.values(excerpt()).join('|')}`));
  return found.sort();
}

test('search finds all kinds of text as the user has them, across cues and blind to case and accents', async () => {
  await keep('saved', put('transcripts', saved('en', 'Meet at the', 'Café Mond.')));
  await keep('attached', put('attachments', attachment('a')));
  await keep('clipped', put('clips', clip('Neap', { start: 7, end: 9, note: '潮の満ち引き' })));
  await keep(
    'corrected',
    put('originals', { id: 'track', cues: cuesOf('One', 'The tied') }),
    put(
      'corrections',
      correction([rewrite(1, { text: 'The ebb' }), { kind: 'retime', timing: { offset: 5, scale: 1 } }]),
    ),
  );
  expect(await search('THE cafe')).toEqual(['saved 0 Meet at |the Café| Mond.']);
  expect(await search('ached w')).toEqual(['attached 1 Att|ached w|ords']);
  expect(await search('満ち')).toEqual(['clipped 7 Neap · 潮の|満ち|引き']);
  expect([await search('ebb'), await search('tied')]).toEqual([['corrected 7 One The |ebb|'], []]);
  expect(await search('tides')).toHaveLength(4);
});

test('search loads only the texts that may match, follows changes, and works on a full disk', async () => {
  for (let n = 0; n < 40; n++) await keep(`m${n}`, put('transcripts', saved('en', 'The same words.', `Topic${n}x`)));
  await new Finder().prepare(await readEntries());
  const finder = new Finder();
  const reads = vi.spyOn(IDBObjectStore.prototype, 'get');
  expect(await search('topic17x', finder)).toHaveLength(1);
  expect(reads.mock.contexts.map(({ name }) => name)).toEqual(['signatures', 'foldings', 'texts']);
  await keep('m3', put('clips', clip('Topic17x too')));
  fillDisk();
  expect(await search('topic17x', finder)).toHaveLength(2);
});

test('a signature never hides a phrase that the text has', () => {
  const text = fc
    .array(fc.constantFrom(...'abÉß 潮の\n-’', '😀', '가', '  '), { maxLength: 30 })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.array(text, { minLength: 1, maxLength: 4 }), fc.nat(60), fc.nat(20), (texts, from, length) => {
      const [cues, query] = [cuesOf(...texts), texts.join(' ').slice(from, from + length)];
      fc.pre(createSearch(cues)(query).length > 0);
      expect(sieveFor(fold(query).trim())(signatureOf([atOnce(new SearchIndex(cues).build())]))).toBe(true);
    }),
    { seed: 7, numRuns: 1000 },
  );
});

const VIDEO = new Uint8Array(3 * 1024 * 1024 + 5).map((_, at) => at % 251);
const list = (id, ...clipIds) => ({
  id,
  name: 'Exam',
  items: clipIds.map((clipId) => ({ mediaKey: 'media', clipId })),
});

async function keepSomething() {
  await keep(
    'media',
    put('attachments', attachment('a')),
    put(
      'clips',
      clip('c', { note: 'Größe "x" \ud83c\udf0a', region: { unit: 'percent', x: 1, y: 2, width: 3, height: 4 } }),
    ),
    put('transcripts', saved('en', 'One')),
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
  const file = await keepSomething();
  const before = await everything();
  expect(await importFile(file)).toBe(0);
  await deleteAllSavedData();
  expect([await importFile(file), await importFile(file)]).toEqual([1, 0]);
  expect(await everything()).toEqual(before);
  const reformatted = JSON.stringify(JSON.parse(await file.text()), null, 2).replaceAll('\n', '\r\n');
  expect(await readBackup(new Blob([`\ufeff${reformatted}`]))).toEqual(await readBackup(file));
});

test('a video comes back byte for byte', async () => {
  await keep(
    'media',
    put('videos', { id: 'sign', name: 'a', source: new Blob([VIDEO], { type: 'video/webm' }), addedAt: 1 }),
  );
  const [{ source }] = (await readBackup((await writeBackup()).file)).media[0].saved.videos;
  expect([source.type, Buffer.from(await source.arrayBuffer()).equals(VIDEO)]).toEqual(['video/webm', true]);
});

test('an import joins the work of two devices with no duplicates', async () => {
  const file = await keepSomething();
  const [{ clips }] = await everything();
  await deleteAllSavedData();
  await keep(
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
  const file = await keepSomething();
  const [{ clips, corrections }] = await everything();
  await keep(
    'media',
    { ...put('clips', { ...clips[0], note: 'Later', changedAt: 9, past: [1] }), base: clips[0] },
    { ...put('corrections', { ...corrections[0], done: 0, changedAt: 9 }), base: corrections[0] },
  );
  const before = await everything();
  await importFile(file);
  expect(await everything()).toEqual(before);
});

test.each([
  ['was made from ours', { changedAt: 3, past: [1, 2] }, ['Theirs']],
  ['has parted from ours', { changedAt: 3, past: [1] }, ['Ours', 'Theirs']],
  ['is an older one that was moved', { changedAt: 1, rank: 9 }, ['Ours']],
])('an imported clip that %s', async (_, lineage, notes) => {
  await keep('media', put('clips', clip('c', { note: 'Theirs', ...lineage })));
  const { file } = await writeBackup();
  await deleteAllSavedData();
  await keep('media', put('clips', clip('c', { note: 'Ours', changedAt: 2, past: [1] })));
  for (const __ of [1, 2]) await importFile(file);
  expect((await everything())[0].clips.map(({ note }) => note)).toEqual(notes);
});

test('media with a damaged entry is still listed and exported, and deleted media leaves no trace in a list', async () => {
  await keepSomething();
  await (await database()).put('entries', { version: 1, mediaKey: 'media', source: null });
  expect((await readBackup((await writeBackup()).file)).media[0].saved.clips).toHaveLength(1);
  expect(Object.keys((await readEntries())[0].sizes)).toHaveLength(5);
  await deleteSavedData('media');
  expect(await readLists()).toEqual([list('l')]);
});

test('an import that fills the disk leaves nothing behind', async () => {
  const file = await keepSomething();
  await deleteAllSavedData();
  await keep('media', put('clips', clip('own')));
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
  const text = damage(await (await keepSomething()).text());
  await expect(readBackup(new Blob([text]))).rejects.toMatchObject({ code, detail });
});
