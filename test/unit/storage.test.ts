import { signal } from '@preact/signals-core';
import { beforeEach, expect, test, vi } from 'vitest';
import { saveChanges } from '@/lib/storage/database';
import { isRecordOf } from '@/lib/storage/records';
import { Shelf } from '@/lib/tracks/shelf';

vi.mock('@/lib/storage/database', async (original) => ({
  ...(await original()),
  loadKept: async () => ({
    kept: { attachments: [], corrections: [], originals: [], choices: [], videos: [] },
    unreadable: 0,
  }),
  saveChanges: vi.fn(),
}));
vi.stubGlobal(
  'BroadcastChannel',
  class {
    postMessage() {}
  },
);

const attachment = { id: 'a', name: 'a.vtt', bytes: new Uint8Array(1), addedAt: 1 };

beforeEach(() => saveChanges.mockClear());

test.each([
  [false, 1],
  [true, 0],
])('where the window is private (%s), a change shows and is saved %i times', async (isPrivate, saves) => {
  const shelf = new Shelf(signal('media'), async () => isPrivate);
  await shelf.change('media', [{ store: 'attachments', id: 'a', record: attachment }]);
  expect(shelf.kept.value.attachments).toEqual([attachment]);
  expect(saveChanges).toHaveBeenCalledTimes(saves);
});

const cues = [{ start: 0, end: 1, text: 'One' }];
const edits = [
  { kind: 'replace', at: 0, count: 1, cues, typing: 'run' },
  { kind: 'rename', from: 'A', to: 'B' },
  { kind: 'retime', timing: { offset: 1, scale: 1 } },
  { kind: 'restore' },
];

test.each([
  ['attachments', attachment, { bytes: 'text' }],
  [
    'corrections',
    { id: 'a', label: '', language: 'en', changedAt: 1, edits, done: 4 },
    { edits: [{ kind: 'unknown' }] },
  ],
  ['choices', { id: 'choices', trackId: 'a', encodings: { a: 'utf-8' } }, { trackId: 1 }],
  ['videos', { id: 'sign', name: 'a.webm', source: new Blob(['a']), addedAt: 1 }, { source: null }],
  ['originals', { id: 'a', cues }, { cues: [{ start: 0 }] }],
])('a record of %s in version 1 is read, and a damaged or newer one is not', (store, record, damage) => {
  const versions = [{ version: 1 }, { version: 1, ...damage }, { version: 2 }];
  expect(versions.map((more) => isRecordOf(store, { ...record, ...more }))).toEqual([true, false, false]);
});
