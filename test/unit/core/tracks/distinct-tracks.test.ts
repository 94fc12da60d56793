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
  expect(distinctTracks(sources).map(({ id }) => id)).toEqual(['service', 'second', 'stream', 'only seen']);
});
