import { expect, test } from 'vitest';
import { pickTrack } from '@/lib/core/tracks/pick-track';

test.each([
  [['de-AT', 'en'], 'de'],
  [['pt-BR'], 'pt-BR'],
  [['en'], 'en written'],
  [['ja'], 'pt-PT'],
])('for %j the track is %s', (languages, id) => {
  const tracks = [
    { id: 'chapters', kind: 'chapters', language: 'de' },
    { id: 'en automatic', kind: 'captions', language: 'en', generated: true },
    { id: 'en written', kind: 'captions', language: 'en-GB' },
    { id: 'pt-PT', kind: 'subtitles', language: 'pt-PT', isDefault: true },
    { id: 'pt-BR', kind: 'subtitles', language: 'pt-BR' },
    { id: 'de', kind: 'subtitles', language: 'de' },
  ];
  expect(pickTrack(tracks, languages).id).toBe(id);
});

test('a forced track comes after all other speech, and before other kinds', () => {
  const forced = { id: 'forced', kind: 'subtitles', language: 'en', isDefault: true, isForced: true };
  const poor = { id: 'poor', kind: 'captions', language: 'de', generated: true, partial: true };
  const descriptions = { id: 'descriptions', kind: 'descriptions', language: 'en' };
  expect(pickTrack([forced, poor], ['en']).id).toBe('poor');
  expect(pickTrack([descriptions, forced], ['en']).id).toBe('forced');
});

test('with no track in a wanted language, the default one is picked even if it is generated', () => {
  const tracks = [
    { id: 'af', kind: 'captions', language: 'af' },
    { id: 'en', kind: 'captions', language: 'en', generated: true, isDefault: true },
  ];
  expect(pickTrack(tracks, ['ja']).id).toBe('en');
});
