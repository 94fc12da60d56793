import { expect, test } from 'vitest';
import { PlayerSelection } from '@/lib/pages/panel/player-selection';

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

test('neither coming back to a tab nor a muted start takes the panel from the user’s pick', () => {
  const selection = new PlayerSelection();
  selection.choose([view('a', false), view('b')]);
  selection.hold(view('b'));
  selection.choose([]);
  selection.choose([view('a', false)]);
  expect(selection.choose([view('a', false), view('b')]).id).toBe('b');
  expect(selection.choose([view('b'), { ...view('c'), state: { paused: false, muted: true } }]).id).toBe('b');
});
