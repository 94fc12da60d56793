import { describe, expect, test } from 'vitest';
import { AwayTracker } from '@/lib/content/features/away-tracker';
import { skipBetween } from '@/lib/content/features/replay';
import { absencesAsCsv } from '@/lib/core/focus-log/export';
import { coverage } from '@/lib/core/focus-log/summary';
import { Tracker } from '@/lib/core/focus-log/tracker';
import { pass, rehearse, useFakeTime } from './aids/rehearsal';

useFakeTime();

describe('the tracker', () => {
  /** `steps` are pairs of a presence and how many seconds it lasts. The browser gives `destinations` in turn. */
  async function track(steps, destinations = []) {
    const [rows, returns] = [new Map(), []];
    const tracker = new Tracker({
      site: 'a.test',
      shortest: () => 500,
      look: async (isPresent) => ({
        destination: isPresent ? undefined : destinations.shift(),
        scene: { player: 'P' },
        missed: [],
      }),
      write: (absence) => rows.set(absence.id, absence),
      onReturn: ({ id }) => returns.push(id),
    });
    for (const [presence, seconds] of steps) {
      tracker.observe(presence);
      await pass(seconds);
    }
    return {
      tracker,
      returns,
      rows: () => [...rows.values()].map(({ start, end, ending, wentTo }) => [end - start, ending, ...wentTo]),
    };
  }

  test('neither a flicker nor the time before the first visit counts', async () => {
    const { rows, returns } = await track([
      ['hidden', 5],
      ['present', 1],
      ['unfocused', 0.499],
      ['present', 5],
    ]);
    expect([rows(), returns]).toEqual([[], []]);
  });

  test('an absence that is reported three ways is one row, with each place that the focus went to', async () => {
    const steps = [
      ['present', 1],
      ['unfocused', 0.01],
      ['unfocused', 1],
      ['hidden', 1],
      ['unfocused', 0.49],
      ['present', 1],
    ];
    const { rows, returns } = await track(steps, ['panel', 'tab', 'tab']);
    expect([rows(), returns.length]).toEqual([[[2500, 'returned', 'panel', 'tab']], 1]);
  });

  test('a page that is first seen from the panel is left when it is hidden', async () => {
    const { rows } = await track(
      [
        ['unfocused', 5],
        ['hidden', 2],
        ['present', 1],
      ],
      ['tab'],
    );
    expect(rows()).toEqual([[2000, 'returned', 'tab']]);
  });

  test('one that lasts is written again and again, and a page that goes ends it', async () => {
    const { rows, tracker } = await track([
      ['present', 1],
      ['hidden', 45],
    ]);
    expect(rows()).toEqual([[40_501, 'ongoing', 'tab']]);
    tracker.stop('navigated');
    expect(rows()).toEqual([[45_000, 'navigated', 'tab']]);
  });
});

test('the timeline has each step’s share of time away', () => {
  expect(
    coverage(
      [
        { start: 50, end: 225 },
        { start: 390, end: 400 },
      ],
      { start: 0, end: 400 },
      4,
    ),
  ).toEqual([0.5, 1, 0.25, expect.closeTo(0.1)]);
});

test('the CSV has no formula, and the separators of the user’s spreadsheet', () => {
  const start = new Date(2026, 0, 2, 3, 4, 5).getTime();
  const absence = {
    start,
    end: start + 2500,
    ending: 'returned',
    wentTo: ['tab'],
    site: 'a.test',
    player: '=cmd|"x"',
    unit: 'Größe; 1,2',
    mediaTime: 1,
  };
  const rowOf = (locale) =>
    absencesAsCsv([absence], locale)
      .split('\r\n')[1]
      .replace(/[,;][^,;]*$/, '');
  expect(absencesAsCsv([], 'en')).toBe(
    '\ufeffleft,returned,seconds,went_to,ending,site,player,unit,page,media_seconds,time_zone\r\n',
  );
  expect(rowOf('en')).toBe(
    '2026-01-02 03:04:05,2026-01-02 03:04:07,2.5,tab,returned,"a.test","\'=cmd|""x""","Größe; 1,2","",1.0',
  );
  expect(rowOf('de')).toBe(
    '2026-01-02 03:04:05;2026-01-02 03:04:07;2,5;tab;returned;"a.test";"\'=cmd|""x""";"Größe; 1,2";"";1,0',
  );
});

describe('what is missed', () => {
  function watch(settings = {}) {
    const set = rehearse({ settings });
    set.site({ paused: false, time: 10 });
    const attention = new AwayTracker(set.context, () => set.context.attempt('pause', undefined));
    return {
      ...set,
      attention,
      comeBack: () => attention.comeBack(Date.now()).map(({ start, end }) => [start, end].map(Math.round)),
    };
  }

  test('is what played, through a stall and a seek, from the moment of leaving though word of it came late', async () => {
    const { attention, site, comeBack } = watch();
    await pass(2);
    attention.leave(Date.now() - 1000);
    for (const reading of [{ buffering: true }, { buffering: false }, { time: 50 }, { paused: true }]) {
      await pass(2);
      site(reading);
    }
    await pass(9);
    expect(comeBack()).toEqual([
      [11, 16],
      [50, 52],
    ]);
  });

  test.each([
    ['a flicker', 0.3, () => undefined, []],
    ['an absence', 9, () => undefined, ['pause', ['seek', expect.closeTo(7.5, 1)], 'play']],
    [
      'an absence in which the user played and paused',
      9,
      (site) => [false, true].map((paused) => site({ paused })),
      ['pause'],
    ],
  ])('is nothing with a pause on leaving, in %s', async (_, seconds, meanwhile, expected) => {
    const { attention, site, commands, comeBack } = watch({ pauseOnLeave: true, rewindOnReturn: 3 });
    attention.leave(Date.now());
    await pass(seconds);
    meanwhile(site);
    expect(comeBack()).toEqual([]);
    await pass(1);
    expect(commands).toEqual(expected);
  });

  test.each([
    [
      undefined,
      [
        ['seek', 30],
        ['seek', 60],
      ],
    ],
    [80, []],
  ])('is replayed stretch by stretch, unless the user seeks to %s', async (time, expected) => {
    const { context, site, commands } = watch();
    skipBetween(
      context,
      [10, 30, 60].map((start) => ({ start, end: start + 4 })),
      context.lifetime,
    );
    await pass(1);
    site({ time });
    await pass(15);
    expect(commands).toEqual(expected);
  });
});
