import { expect, test } from 'vitest';
import { Selection } from '@/lib/panel/selection';
import { stableAddress } from '@/lib/players/media-key';
import { videoIdOf } from '@/lib/players/youtube/addresses';
import { pickTrack } from '@/lib/sources/pick-track';

const view = (id, paused = true, mediaKey = id) => ({
  id,
  mediaKey,
  routes: [{ id }],
  standing: 'main',
  state: { paused },
});

test('the user’s pick holds while another player goes on, and yields when one starts', () => {
  const selection = new Selection();
  expect(selection.choose([view('a'), view('b', false)]).id).toBe('b');
  selection.hold(view('a'));
  expect(selection.choose([view('a'), view('b', false)]).id).toBe('a');
  expect(selection.choose([view('a'), view('b'), view('c', false)]).id).toBe('c');
  expect(selection.choose([view('a'), view('c')]).id).toBe('c');
  expect(selection.choose([view('a'), view('reloaded', true, 'c')]).id).toBe('reloaded');
});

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

test('a media key keeps what names the media, and drops what changes between visits', () => {
  expect(stableAddress('https://cdn.test/get?id=7&Expires=1&X-Amz-Signature=x&token=y#t=5')).toBe(
    'https://cdn.test/get?id=7',
  );
});

test.each([
  ['embed/aaaaaaaaaa1?start=4', 'aaaaaaaaaa1'],
  ['watch?v=aaaaaaaaaa1', 'aaaaaaaaaa1'],
  ['embed/videoseries?list=PL1', undefined],
  ['embed/live_stream?channel=x', undefined],
])('the YouTube id of %s is %s', (path, id) => {
  expect(videoIdOf(new URL(`https://www.youtube.com/${path}`))).toBe(id);
});
