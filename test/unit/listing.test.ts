import { expect, test } from 'vitest';
import { initialState } from '@/lib/protocol/player';
import { reportsOf } from '@/lib/session/frames/frame-report';
import { listPlayers, quietFrames } from '@/lib/session/frames/listing';
import { viewOf } from '@/lib/session/tab/player-view';

const player = (id, more = {}) => ({
  id,
  standing: 'main',
  service: '',
  title: '',
  nearbyTitle: '',
  mediaKey: id,
  leads: [],
  capabilities: [],
  state: initialState(),
  ...more,
});
const place = (slot, address = 'https://embed.test/') => ({ slot, address });
const frame = (frameId, parentId, at, players, facts = {}) => ({
  frameId,
  parentId,
  entered: true,
  players,
  facts: { place: at, settled: true, bornAt: 1, ...facts },
});
const top = (...players) => frame(0, -1, place(-1, 'https://page.test/'), players);
const ids = (frames) => listPlayers(frames).map((routes) => routes.map(({ id }) => id));

test('two routes are one player, told from a twin by its slot', () => {
  const host = top(player('left', { embed: place(0) }), player('right', { embed: place(1) }));
  expect(ids([host, frame(7, 0, place(1), [player('inside')])])).toEqual([['left'], ['inside', 'right']]);
});

test('frames in shadow roots pair up by address, and a wrapper joins the player nested in it', () => {
  const frames = [
    top(player('wrapper', { embed: place(-1, 'https://b.test/') })),
    frame(1, 0, place(-1, 'https://a.test/'), [player('other')]),
    frame(2, 0, place(-1, 'https://b.test/'), [player('messages', { embed: place(0) })]),
    frame(3, 2, place(0), [player('inside')]),
  ];
  expect(ids(frames)).toEqual([['inside', 'messages', 'wrapper'], ['other']]);
});

test('a joined player has the inside’s state and the embed’s service and title', () => {
  const embed = player('messages', { embed: place(0), service: 'Player.js', nearbyTitle: 'Frame title' });
  const [routes] = listPlayers([
    top(embed),
    frame(1, 0, place(0), [player('inside', { nearbyTitle: 'file.mp4', mediaKey: 'https://embed.test/#video-0-60' })]),
  ]);
  expect(viewOf(routes)).toMatchObject({
    id: 'inside',
    service: 'Player.js',
    title: 'Frame title',
    mediaKey: 'messages',
  });
});

test('media in or below a Verona module is not listed', () => {
  const frames = [
    top(player('verona', { embed: place(0), verona: {} })),
    frame(1, 0, place(0), [player('audio')], { verona: 'module' }),
    frame(2, 1, place(0), [player('nested')]),
  ];
  expect(ids(frames)).toEqual([['verona']]);
});

test('only a frame that its own scout has cleared may be probed', () => {
  const frames = [
    top(),
    frame(1, 0, place(0), []),
    frame(2, 0, place(1), [], { verona: 'module' }),
    frame(3, 0, place(2), []),
    frame(4, 3, place(0), [], { verona: 'module' }),
    frame(5, 0, place(3), [], { settled: false }),
    { ...frame(6, 0, place(-1), []), entered: false },
    // It was entered late, and may be a player whose Start went unheard.
    frame(7, 0, place(4), [], { bornAt: undefined }),
  ];
  const quiet = quietFrames(frames[0], frames).map(({ place: { slot }, mayProbe }) => [slot, mayProbe]);
  expect(quiet).toEqual([
    [-1, false],
    [0, true],
    [2, false],
    [4, false],
  ]);
});

test('a frame that the browser does not list finds its parent by its path', () => {
  const paths = { 0: '', 4: '/1', 9: '/1/0' };
  const frames = [{ frameId: 0, parentId: -1 }, { frameId: 4, parentId: 0 }, { frameId: 9 }];
  expect(reportsOf(frames, (id) => ({ facts: { path: paths[id] } })).map(({ parentId }) => parentId)).toEqual([
    -1, 0, 4,
  ]);
});
