import { describe, expect, test } from 'vitest';
import { VolumeKeeper } from '@/lib/content/features/memory/volume';
import { Narrator } from '@/lib/content/features/narration/narrator';
import { pauseAfterCues } from '@/lib/content/features/pause-after-cue';
import { Failure } from '@/lib/core/util/failure';
import { speakingTime } from '@/lib/platform/text-to-speech/reading-time';
import { pickVoice } from '@/lib/platform/text-to-speech/voices';
import { cueTrackOf, pass, rehearse, useFakeTime } from './rehearsal';

useFakeTime();

/** Each line takes three seconds to say. */
function narrate({ fails = false, settings = {}, ...scene }) {
  const set = rehearse({ settings: { descriptions: true, ...settings }, ...scene });
  const [said, remembered] = [[], []];
  const volume = new VolumeKeeper(set.context, (level) => remembered.push(level));
  const narrator = new Narrator(set.context, {
    duckAudio: (isLowered) => volume.lower(isLowered),
    async say({ cue }, stop) {
      said.push(cue.text);
      if (fails) throw new Failure('noVoice');
      await new Promise((resolve) => [setTimeout(resolve, 3000), stop.addEventListener('abort', resolve)]);
    },
  });
  set.site({ paused: false });
  set.user.hasGesture = true;
  return {
    ...set,
    narrator,
    said,
    remembered,
    transport: () => set.commands.filter((name) => typeof name === 'string'),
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
    expect([said, player.state.paused, context.fault.value?.code, narrator.isMute.value]).toEqual([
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
    const scene = narrate({ lag, settings: { descriptionPause: 'always' }, descriptions: GULL });
    await pass(3);
    await pause(scene);
    await pass(10);
    expect([scene.transport(), scene.player.state.paused]).toEqual([['pause'], true]);
  });

  test.each([
    ['a seek', ({ site }) => site({ time: 50 })],
    ['switching descriptions off', ({ prefer }) => prefer({ descriptions: false })],
  ])('%s ends the speech and the pause', async (_, interrupt) => {
    const scene = narrate({ lag, settings: { descriptionPause: 'always' }, descriptions: GULL });
    await pass(3);
    interrupt(scene);
    await pass(0.5);
    expect([scene.narrator.saying.value, scene.player.state.paused]).toEqual([undefined, false]);
  });

  test('the sound is lowered for each subtitle, and always comes back to the user’s', async () => {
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

  test('playback stops at the end of each cue, once, with that cue still current', async () => {
    const { context, site, player } = rehearse({
      lag,
      captions: [
        [1, 3, 'One'],
        [3, 5, 'Two'],
        [8, 9, 'Three'],
      ],
    });
    pauseAfterCues(context, context.lifetime);
    const stops = [];
    for (const again of [false, false, true, false]) {
      site({ paused: false, ...(again && { time: 3 }) });
      await pass(6);
      stops.push(player.state.paused && Math.floor(context.now() * 10) / 10);
    }
    expect(stops).toEqual([2.9, 4.9, 4.9, 8.9]);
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

test('a script that arrives late, or is edited, repeats nothing and misses nothing current', async () => {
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

test('nothing starts a player whose aids end while it waits, or that has reached its end', async () => {
  const removed = narrate({ settings: { descriptionPause: 'always' }, descriptions: GULL });
  const ending = narrate({ descriptions: [[2, 4, 'Credits']], state: { duration: 4 } });
  await pass(3);
  removed.end();
  await pass(9);
  expect([removed.transport(), ending.transport()]).toEqual([['pause'], []]);
});

test.each([
  ['', 'en-US', 'British'],
  ['Online', 'en', 'Online'],
  ['Online', 'de', 'German'],
  ['', 'ja', 'German'],
])('with the voice “%s” chosen, %s is spoken by %s', (voice, language, name) => {
  const voices = [
    { name: 'Online', lang: 'en-US', localService: false, default: true },
    { name: 'German', lang: 'de-DE', localService: true, default: false },
    { name: 'British', lang: 'en-GB', localService: true, default: false },
  ];
  expect(pickVoice(voices, { voice, language }).name).toBe(name);
});

test('a Japanese character takes longer to say than a letter', () => {
  expect(speakingTime('潮が満ちてくる')).toBeGreaterThan(speakingTime('The tide rises'));
});
