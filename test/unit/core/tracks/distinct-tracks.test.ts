import { expect, test } from 'vitest';
import { distinctTracks } from '@/lib/core/tracks/distinct-tracks';

test('a whole track replaces a partial one, and a second source adds only what is new', () => {
  const track = (id, language, more = {}) => ({ id, language, label: id, kind: 'captions', ...more });
  const sources = [
    [track('service', 'en')],
    [
      track('same', 'en-GB'),
      track('second', 'en'),
      track('seen', 'de', { partial: true }),
      track('only seen', 'fr', { partial: true }),
    ],
    [track('stream', 'de', { kind: 'subtitles' })],
  ];
  expect(distinctTracks(sources).map(([{ id }]) => id)).toEqual(['service', 'second', 'stream', 'only seen']);
});

test('a forced track and a full one are different texts', () => {
  const full = { id: 'full', language: 'en', label: 'English', kind: 'subtitles' };
  const forced = { ...full, id: 'forced', label: 'Signs', isForced: true };
  const ids = (...sources) => distinctTracks(sources).map(([{ id }]) => id);
  expect(ids([full], [forced, { ...full, id: 'twin' }])).toEqual(['full', 'forced']);
  expect(ids([{ ...full, partial: true }], [forced])).toEqual(['forced', 'full']);
  expect(ids([{ ...full, id: 'loaded so far', label: 'Signs', partial: true }], [forced])).toEqual(['forced']);
});
