import { expect, test } from 'vitest';
import { initialState } from '@/lib/protocol/player';
import { listPlayers, messageOnlyFrames } from '@/lib/session/frames/listing';
import { viewOf } from '@/lib/session/tab/player-view';

const player = (id, more = {}) => ({
  id,
  status: 'main',
  service: '',
  title: '',
  nearbyTitle: '',
  mediaKey: id,
  embedUrls: [],
  capabilities: [],
  state: initialState(),
  ...more,
});
const position = (slot, url = 'https://embed.test/') => ({ slot, url });
const frame = (frameId, parentId, at, players, info = {}) => ({
  frameId,
  parentId,
  entered: true,
  players,
  info: { position: at, settled: true, bornAt: 1, ...info },
});
const top = (...players) => frame(0, -1, position(-1, 'https://page.test/'), players);
const ids = (frames) => listPlayers(frames).map((routes) => routes.map(({ id }) => id));

test('two routes are one player, told from a twin by its slot', () => {
  const host = top(player('left', { embed: position(0) }), player('right', { embed: position(1) }));
  expect(ids([host, frame(7, 0, position(1), [player('inside')])])).toEqual([['left'], ['inside', 'right']]);
});

test('frames in shadow roots pair up by URL, and a wrapper joins the player nested in it', () => {
  const frames = [
    top(player('wrapper', { embed: position(-1, 'https://b.test/') })),
    frame(1, 0, position(-1, 'https://a.test/'), [player('other')]),
    frame(2, 0, position(-1, 'https://b.test/'), [player('messages', { embed: position(0) })]),
    frame(3, 2, position(0), [player('inside')]),
  ];
  expect(ids(frames)).toEqual([['inside', 'messages', 'wrapper'], ['other']]);
});

test('a joined player has the inside’s state and the embed’s service and title', () => {
  const embed = player('messages', { embed: position(0), service: 'Player.js', nearbyTitle: 'Frame title' });
  const [routes] = listPlayers([
    top(embed),
    frame(1, 0, position(0), [
      player('inside', { nearbyTitle: 'file.mp4', mediaKey: 'https://embed.test/#video-0-60' }),
    ]),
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
    top(player('verona', { embed: position(0), verona: {} })),
    frame(1, 0, position(0), [player('audio')], { verona: 'module' }),
    frame(2, 1, position(0), [player('nested')]),
  ];
  expect(ids(frames)).toEqual([['verona']]);
});

test('only a frame that its own scout has cleared may be probed', () => {
  const frames = [
    top(),
    frame(1, 0, position(0), []),
    frame(2, 0, position(1), [], { verona: 'module' }),
    frame(3, 0, position(2), []),
    frame(4, 3, position(0), [], { verona: 'module' }),
    frame(5, 0, position(3), [], { settled: false }),
    { ...frame(6, 0, position(-1), []), entered: false },
    // It was entered late, and may be a player whose Start was missed.
    frame(7, 0, position(4), [], { bornAt: undefined }),
  ];
  const messageOnly = messageOnlyFrames(frames[0], frames).map(({ position: { slot }, mayProbe }) => [slot, mayProbe]);
  expect(messageOnly).toEqual([
    [-1, false],
    [0, true],
    [2, false],
    [4, false],
  ]);
});
