import { expect, test, vi } from 'vitest';
import { Finder } from '@/lib/pages/library/finder';
import { readEntries } from '@/lib/storage/media/entries';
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

async function search(query, finder = new Finder()) {
  const entries = await readEntries();
  await finder.prepare(entries);
  const found = [];
  for await (const { entry, hits } of finder.find(entries, query))
    found.push(...hits.map(({ time, excerpt }) => `${entry.mediaKey} ${time} ${Object.values(excerpt()).join('|')}`));
  return found.sort();
}

test('search finds all kinds of text as the user has them, across cues and blind to case and accents', async () => {
  await save('saved', put('transcripts', transcript('en', 'Meet at the', 'Café Mond.')));
  await save('attached', put('attachments', attachment('a')));
  await save('clipped', put('clips', clip('Neap', { start: 7, end: 9, note: '潮の満ち引き' })));
  await save(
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
  for (let n = 0; n < 40; n++)
    await save(`m${n}`, put('transcripts', transcript('en', 'The same words.', `Topic${n}x`)));
  await new Finder().prepare(await readEntries());
  const finder = new Finder();
  const reads = vi.spyOn(IDBObjectStore.prototype, 'get');
  expect(await search('topic17x', finder)).toHaveLength(1);
  expect(reads.mock.contexts.map(({ name }) => name)).toEqual(['signatures', 'foldings', 'texts']);
  await save('m3', put('clips', clip('Topic17x too')));
  fillDisk();
  expect(await search('topic17x', finder)).toHaveLength(2);
});
