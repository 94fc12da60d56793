import { expect, test } from 'vitest';
import { fromStored } from '@/lib/storage/media/records';
import { attachment, clip, correction, transcript } from '@/test/unit/support/storage';
import { CUES, EDITS } from './support';

test.each([
  ['attachments', attachment('a'), { bytes: 'text' }],
  ['corrections', correction(EDITS), { edits: [{ kind: 'unknown' }] }],
  ['choices', { id: 'choices', trackId: 'a', encodings: { a: 'utf-8' } }, { trackId: 1 }],
  ['videos', { id: 'sign', name: 'a.webm', source: new Blob(['a']), addedAt: 1 }, { source: null }],
  ['originals', { id: 'a', cues: CUES }, { cues: [{ start: 0 }] }],
  ['transcripts', transcript('a', 'One'), { cues: [{ ...CUES[0], markup: [{ tag: 'script', children: [] }] }] }],
  ['clips', clip('a'), { end: 0 }],
])('a record of %s in version 1 is read, and a damaged or newer one is not', (store, record, damage) => {
  const versions = [{ version: 1 }, { version: 1, ...damage }, { version: 2 }];
  expect(versions.map((more) => fromStored(store, { ...record, ...more }))).toEqual([record, undefined, undefined]);
});
