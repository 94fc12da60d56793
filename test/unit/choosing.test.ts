import { expect, test } from 'vitest';
import { distinctTracks } from '@/lib/core/tracks/distinct-tracks';
import { pickTrack } from '@/lib/core/tracks/pick-track';
import { stableUrl } from '@/lib/core/urls/media-key';
import { PlayerSelection } from '@/lib/pages/panel/player-selection';
import { serviceAt } from '@/lib/services/catalog';
import { chaptersOfDescription } from '@/lib/services/youtube/chapters';
import { videoIdOf } from '@/lib/services/youtube/urls';

const view = (id, paused = true, mediaKey = id) => ({
  id,
  mediaKey,
  routes: [{ id }],
  status: 'main',
  state: { paused },
});

test('the user’s pick holds while another player goes on, and yields when one starts', () => {
  const selection = new PlayerSelection();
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
  expect(stableUrl('https://cdn.test/get?id=7&Expires=1&X-Amz-Signature=x&token=y#t=5')).toBe(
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

test('neither coming back to a tab nor a muted start takes the panel from the user’s pick', () => {
  const selection = new PlayerSelection();
  selection.choose([view('a', false), view('b')]);
  selection.hold(view('b'));
  selection.choose([]);
  selection.choose([view('a', false)]);
  expect(selection.choose([view('a', false), view('b')]).id).toBe('b');
  expect(selection.choose([view('b'), { ...view('c'), state: { paused: false, muted: true } }]).id).toBe('b');
});

test('a token stays in the key where nothing else names the media', () => {
  expect(['/stream.php?token=a', '/a.mp4?token=a'].map((path) => stableUrl(`https://cdn.test${path}`))).toEqual([
    'https://cdn.test/stream.php?token=a',
    'https://cdn.test/a.mp4',
  ]);
});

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

test.each([
  ['https://player.vimeo.com/video/1?h=x', 'Vimeo'],
  ['https://vimeo.com/event/12/embed', 'Vimeo'],
  ['https://any.example/videos/embed/0123456789abcdefghijkl', 'PeerTube'],
  ['https://www.facebook.com/v19.0/plugins/video.php?href=x', 'Facebook'],
  ['https://www.facebook.com/plugins/like.php', undefined],
  ['https://player.vimeo.com.example/video/1', undefined],
  ['https://example.org/?u=https://www.youtube.com/embed/aaaaaaaaaa1', undefined],
])('%s is an embed of %s', (url, service) => {
  expect(serviceAt(url)?.name).toBe(service);
});

test('a description has chapters only if three or more times rise from 0:00', () => {
  const titles = (text) => chaptersOfDescription(text).map(({ start, title }) => `${start} ${title}`);
  expect(titles('0:00 One\n(1:05) Two\n1:02:03 - Three')).toEqual(['0 One', '65 Two', '3723 Three']);
  expect(
    ['0:00 One\n1:00 Two', '0:05 One\n1:00 Two\n2:00 Three', '0:00 One\n2:00 Two\n1:00 Three'].flatMap(titles),
  ).toEqual([]);
});
