import { expect, test, vi } from 'vitest';
import { Excerpts } from '@/lib/content/features/excerpts/excerpts';
import { absorbNativeStop } from '@/lib/content/features/excerpts/native-stop';
import { setUpMedia } from '@/test/unit/content/features/support';
import { pass, useFakeTime } from '@/test/unit/support/fake-time';

useFakeTime();
vi.stubGlobal('addEventListener', () => undefined);

function setUp(options = {}) {
  const media = setUpMedia(options);
  const excerpts = new Excerpts(media.context);
  const endings = [];
  const play = async (excerpt) => {
    excerpts.play({ mode: 'once', ...excerpt }, (ending) => endings.push(ending));
    await pass(0);
    media.site({ paused: false });
  };
  return { ...media, excerpts, endings, play };
}

test.each([0.5, 1, 4])('at %d× a clip stops at its end, wherever the player was', async (rate) => {
  const { context, play, commands, endings } = setUp({ state: { time: 50, rate } });
  await play({ start: 10, end: 12.34 });
  await pass(20);
  expect([commands, endings]).toEqual([[['seek', 10], 'pause'], ['finished']]);
  expect(Math.abs(context.now() - 12.34)).toBeLessThan(0.01);
});

test('a player that obeys late is not stopped by its old position, and is taken back to the end', async () => {
  const { context, play, commands, endings } = setUp({ lag: 400, state: { time: 50 } });
  await play({ start: 10, end: 12 });
  await pass(0.3);
  expect(endings).toEqual([]);
  await pass(20);
  expect([commands, context.now()]).toEqual([[['seek', 10], 'pause', ['seek', 12]], 12]);
});

test.each([
  [{ start: 10, end: 12 }, 4],
  [{ start: 98, end: 100 }, 4],
  [{ start: 10, end: 10.5 }, 14],
])('a loop of %j repeats', async (span, seeks) => {
  const { play, commands, endings } = setUp();
  await play({ ...span, mode: 'loop' });
  await pass(6.9);
  expect([commands, endings]).toEqual([Array(seeks).fill(['seek', span.start]), []]);
});

test.each([
  [40, ['left']],
  [2, ['left']],
  [15, ['finished']],
])('a seek of the user’s to %d ends a clip from 10 to 20 as %j', async (time, expected) => {
  const { play, site, endings, commands } = setUp();
  await play({ start: 10, end: 20 });
  await pass(1);
  site({ time });
  await pass(30);
  expect([endings, commands.includes('pause')]).toEqual([expected, expected[0] === 'finished']);
});

test('a clip waits for an ad, and names what keeps it from playing', async () => {
  const { play, site, commands, endings, player, end } = setUp({ state: { ad: true, duration: undefined } });
  await play({ start: 10, end: 20 });
  await pass(30);
  expect(commands).toEqual([]);
  site({ ad: false, duration: 100 });
  await pass(1);
  expect(commands).toEqual([['seek', 10]]);
  site({ fault: { code: 'mediaNetwork', detail: '' } });
  await pass(0);
  site({ fault: null });
  await play({ start: 101, end: 102 });
  player.offer({ seek: () => undefined });
  await play({ start: 70, end: 80 });
  await pass(11);
  await play({ start: 70, end: 80 });
  end();
  expect(endings.map((ending) => ending.code ?? ending)).toEqual([
    'mediaNetwork',
    'clipPastEnd',
    'seekIgnored',
    'gone',
  ]);
});

test('a link plays once, and then lets the player go on', async () => {
  const { excerpts, site, context, commands } = setUp();
  excerpts.open({ start: 10, end: 12 });
  await pass(1);
  expect([context.now(), context.state.value.paused]).toEqual([10, true]);
  for (const _ of [1, 2]) {
    site({ paused: false });
    await pass(5);
  }
  expect([commands, Math.round(context.now())]).toEqual([[['seek', 10], 'pause'], 17]);
});

test('with “always”, a link holds the player until it is released', async () => {
  const { excerpts, site, context } = setUp({ settings: { fragments: 'always' } });
  const after = async (update, seconds) => {
    site(update);
    await pass(seconds);
    return [Math.round(context.now()), context.state.value.paused];
  };
  excerpts.open({ start: 10, end: 20 });
  await pass(0.1);
  expect(await after({ paused: false }, 15)).toEqual([20, true]);
  expect(await after({ paused: false }, 3)).toEqual([13, false]);
  expect(await after({ time: 2 }, 1)).toEqual([11, false]);
  expect(await after({ time: 70 }, 1)).toEqual([20, true]);
  expect(await after({ time: 80 }, 1)).toEqual([20, true]);
  expect(await after({ time: 15 }, 1)).toEqual([15, true]);
  excerpts.end();
  expect(await after({ time: 70, paused: false }, 1)).toEqual([71, false]);
});

test.each([
  ['has been moved by its page', { state: { time: 50 } }, { start: 10, end: 20 }, []],
  ['is in the range already', { state: { time: 12 } }, { start: 10, end: 20 }, []],
  ['is to be left alone', { settings: { fragments: 'off' } }, { start: 10 }, []],
  ['is shorter than the start', {}, { start: 150 }, [['seek', 100]]],
])('a link to a player that %s', async (_, options, fragment, expected) => {
  const { excerpts, commands } = setUp(options);
  excerpts.open(fragment);
  await pass(1);
  expect(commands).toEqual(expected);
});

test('a page that notes the position in its hash causes no seek', async () => {
  const { excerpts, commands } = setUp({ state: { time: 30.8, paused: false } });
  excerpts.followLink({ start: 30 });
  excerpts.followLink({ start: 60 });
  await pass(1);
  expect(commands).toEqual([['seek', 60]]);
});

test('a seek of the user’s just after the end is not taken for a late stop', async () => {
  const { play, site, context } = setUp();
  await play({ start: 10, end: 11 });
  await pass(1.5);
  site({ time: 12.5 });
  await pass(5);
  expect(context.now()).toBe(12.5);
});

test('the browser’s own stop for a fragment is undone once, and neither Sidecue’s pause nor a later one is', async () => {
  const { play, site, context, commands } = setUp();
  absorbNativeStop(context, 20);
  await play({ start: 19, end: 20 });
  await pass(5);
  expect(commands).toEqual([['seek', 19], 'pause']);
  for (const _ of [1, 2]) {
    site({ paused: false });
    await pass(0.2);
    site({ paused: true });
    await pass(0.1);
  }
  expect([commands.slice(2), context.state.value.paused]).toEqual([['play'], true]);
});
