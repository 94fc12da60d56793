import { expect, test } from 'vitest';
import { failureOf, fixture, read, rowsOf, warningsOf } from '@/test/unit/support/transcripts';

const MANIFEST = fixture('reels.iiif.json');
const ROWS = [
  [1, 2, 'High tide.'],
  [2.5, 3, 'Already?'],
];

test('the URL picks the canvas, whatever its query, before the duration does', () => {
  const transcript = read(MANIFEST, {
    media: { url: 'https://archive.example/two.mp4?token=2#t=4', duration: 60 },
  });
  expect(transcript).toMatchObject({ format: 'iiif-manifest', matchesMedia: true, cues: [], warnings: [] });
  expect(transcript.links).toEqual([
    { url: 'two.vtt', label: 'Captions', language: 'de' },
    { url: 'two-page.json', label: '', language: '' },
    { url: 'two.txt', label: 'Script', language: '' },
  ]);
  expect(transcript.chapters).toEqual([{ start: 5, end: 50, text: 'Departure' }]);
});

test('a duration that only one canvas has picks it', () => {
  const transcript = read(MANIFEST, { media: { url: 'blob:other', duration: 60.9 } });
  expect(transcript).toMatchObject({ matchesMedia: true, language: 'en', metadata: { Title: 'Harbour reels' } });
  expect(rowsOf(transcript)).toEqual(ROWS);
  expect(transcript.chapters).toEqual([
    { start: 0, end: 20, text: 'Arrival' },
    { start: 20, end: 60, text: 'Mooring' },
  ]);
});

test.each([undefined, { duration: 90 }, { duration: 62 }])('%j gives the first canvas with content', (media) => {
  const transcript = read(MANIFEST, { media });
  expect(rowsOf(transcript)).toEqual(ROWS);
  expect(transcript.matchesMedia).toBeUndefined();
  expect(warningsOf(transcript)).toEqual(['firstCanvas 4']);
});

test('a matching canvas without content does not borrow that of another', () => {
  expect(failureOf(MANIFEST, { media: { duration: 10 } }).code).toBe('noCues');
});

test('an annotation page is read on its own, in the wanted language', () => {
  const body = { type: 'Choice', items: [{ value: 'Tide' }, { value: 'Flut', language: 'de' }] };
  const items = ['c#t=1,2', 'c#t=soon'].map((target) =>
    JSON.stringify({ motivation: ['supplementing'], body, target }),
  );
  const transcript = read(`{"type": "AnnotationPage", "items": [\n${items.join(',\n')}]}`, { language: 'de' });
  expect(transcript).toMatchObject({ format: 'iiif-annotations', cues: [{ start: 1, end: 2, text: 'Flut' }] });
  expect(warningsOf(transcript)).toEqual(['badTiming 3']);
});
