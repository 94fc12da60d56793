import { describe, expect, test } from 'vitest';
import { AbsenceTracker } from '@/lib/core/focus-log/tracker';
import { pass, useFakeTime } from '@/test/unit/support/fake-time';

useFakeTime();

describe('the tracker', () => {
  /** `steps` are pairs of a presence and how many seconds it lasts. The browser reports `destinations` in turn. */
  async function track(steps, destinations = []) {
    const [rows, returns] = [new Map(), []];
    const tracker = new AbsenceTracker({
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

  test('a long absence is written again and again, and navigation ends it', async () => {
    const { rows, tracker } = await track([
      ['present', 1],
      ['hidden', 45],
    ]);
    expect(rows()).toEqual([[40_501, 'ongoing', 'tab']]);
    tracker.stop('navigated');
    expect(rows()).toEqual([[45_000, 'navigated', 'tab']]);
  });
});
