import { describe, expect, test } from 'vitest';
import { VolumeKeeper } from '@/lib/content/features/memory/volume';
import { Narrator } from '@/lib/content/features/narration/narrator';
import { Failure } from '@/lib/core/util/failure';
import { cueTrackOf, setUpMedia } from '@/test/unit/content/features/support';
import { pass, useFakeTime } from '@/test/unit/support/fake-time';

useFakeTime();

/** Each line takes three seconds to say. */
function narrate({ fails = false, settings = {}, ...options }) {
  const media = setUpMedia({ settings: { descriptions: true, ...settings }, ...options });
  const [said, remembered] = [[], []];
  const volume = new VolumeKeeper(media.context, (level) => remembered.push(level));
  const narrator = new Narrator(media.context, {
    duckAudio: (isLowered) => volume.setLowered(isLowered),
    async say({ cue }, stop) {
      said.push(cue.text);
      if (fails) throw new Failure('noVoice');
      await new Promise((resolve) => [setTimeout(resolve, 3000), stop.addEventListener('abort', resolve)]);
    },
  });
  media.site({ paused: false });
  media.user.hasGesture = true;
  return {
    ...media,
    narrator,
    said,
    remembered,
    transport: () => media.commands.filter((name) => typeof name === 'string'),
  };
}

const GULL = [[2, 4, 'A gull.']];

describe.each([0, 200])('with a player that obeys after %i ms', (lag) => {
  test.each([
    ['never', [[3, 9, 'Speech']], undefined],
    ['always', [[9, 12, 'Speech']], 2],
    ['whenNeeded', [[6, 9, 'Speech']], undefined],
    ['whenNeeded', [[4, 9, 'Speech']], 3.85],
    ['whenNeeded', [[1, 9, 'Speech']], 2],
    ['whenNeeded', [[3, 9, '[Waves]']], undefined],
    ['whenNeeded', null, 4],
  ])('the pause “%s” with the captions %j comes at %s', async (descriptionPause, captions, at) => {
    const { player, context, said, transport } = narrate({
      lag,
      settings: { descriptionPause },
      captions,
      descriptions: GULL,
    });
    await pass(4.9);
    expect(player.state.paused ? context.now() - lag / 1000 : undefined).toEqual(at && expect.closeTo(at, 1));
    await pass(2);
    expect([said, transport(), player.state.paused]).toEqual([['A gull.'], at ? ['pause', 'play'] : [], false]);
  });

  test('a speech error ends the pause, and is reported', async () => {
    const { player, context, said, narrator } = narrate({
      lag,
      fails: true,
      settings: { descriptionPause: 'always' },
      descriptions: GULL,
    });
    await pass(3);
    expect([said, player.state.paused, context.fault.value?.code, narrator.hasVoiceFailed.value]).toEqual([
      ['A gull.'],
      false,
      'noVoice',
      true,
    ]);
  });

  test.each([
    ['through Sidecue', async ({ narrator }) => narrator.stopSpeaking()],
    ['by playing and pausing', async ({ site }) => [site({ paused: false }), await pass(0.2), site({ paused: true })]],
  ])('nothing resumes against a pause that the user makes %s', async (_, pause) => {
    const media = narrate({ lag, settings: { descriptionPause: 'always' }, descriptions: GULL });
    await pass(3);
    await pause(media);
    await pass(10);
    expect([media.transport(), media.player.state.paused]).toEqual([['pause'], true]);
  });

  test.each([
    ['a seek', ({ site }) => site({ time: 50 })],
    ['switching descriptions off', ({ prefer }) => prefer({ descriptions: false })],
  ])('%s ends the speech and the pause', async (_, interrupt) => {
    const media = narrate({ lag, settings: { descriptionPause: 'always' }, descriptions: GULL });
    await pass(3);
    interrupt(media);
    await pass(0.5);
    expect([media.narrator.currentLine.value, media.player.state.paused]).toEqual([undefined, false]);
  });

  test('the volume is lowered for each subtitle, and always comes back to the user’s', async () => {
    const captions = [0, 3.05, 6.1].map((start) => [start, start + 3, `At ${start}`]);
    const { player, said, remembered } = narrate({
      lag,
      settings: { readAloud: true },
      captions,
      state: { volume: 0.8 },
    });
    await pass(8);
    expect(player.state.volume).toBeCloseTo(0.24);
    await pass(5);
    expect([said.length, player.state.volume, remembered]).toEqual([3, 0.8, []]);
  });
});

test('a description is said once, again after a seek back, and again if a pause cut it short', async () => {
  const { site, said } = narrate({
    settings: { descriptionPause: 'never' },
    descriptions: [
      [1, 9, 'One'],
      [20, 20, 'Instant'],
    ],
  });
  await pass(8);
  site({ time: 0 });
  await pass(2);
  site({ paused: true });
  site({ paused: false });
  await pass(30);
  expect(said).toEqual(['One', 'One', 'One', 'Instant']);
});

test('a track that arrives late, or is edited, repeats nothing and misses nothing current', async () => {
  const { context, said } = narrate({ settings: { descriptionPause: 'never' } });
  for (const text of ['First', 'Edited']) {
    await pass(2);
    context.trackSet.value = {
      ...context.trackSet.value,
      descriptions: cueTrackOf([
        [0, 0.5, 'Past'],
        [1, 30, text],
      ]),
    };
  }
  await pass(9);
  expect(said).toEqual(['First']);
});

test.each([
  ['never', [0, 1, 4, 5]],
  ['whenNeeded', [0, 1, 2, 3, 4, 5]],
])('with the pause “%s”, a voice that falls behind says the subtitles %j', async (descriptionPause, numbers) => {
  const captions = Array.from({ length: 6 }, (_, at) => [at * 1.1, (at + 1) * 1.1, String(at)]);
  const { said, player } = narrate({ settings: { readAloud: true, descriptionPause }, captions });
  await pass(40);
  expect([said.map(Number), player.state.paused]).toEqual([numbers, false]);
});

test('a step of the volume during speech is a step from the user’s, and is not remembered as it is', async () => {
  const { site, player, remembered } = narrate({
    settings: { readAloud: true },
    captions: [[0, 9, 'One']],
    state: { volume: 0.5 },
  });
  await pass(1);
  site({ volume: 0.25 });
  await pass(9);
  expect([player.state.volume, remembered]).toEqual([expect.closeTo(0.6), []]);
});

test('muted media that has started by itself is not narrated until the user unmutes it', async () => {
  const { site, said } = narrate({
    descriptions: [
      [0, 2, 'Unasked'],
      [5, 9, 'Wanted'],
    ],
    state: { muted: true },
  });
  await pass(4);
  site({ muted: false });
  await pass(4);
  expect(said).toEqual(['Wanted']);
});

test('nothing starts a player whose features end while it waits, or that has reached its end', async () => {
  const removed = narrate({ settings: { descriptionPause: 'always' }, descriptions: GULL });
  const ending = narrate({ descriptions: [[2, 4, 'Credits']], state: { duration: 4 } });
  await pass(3);
  removed.end();
  await pass(9);
  expect([removed.transport(), ending.transport()]).toEqual([['pause'], []]);
});
