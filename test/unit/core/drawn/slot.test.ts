import { expect, test } from 'vitest';
import { Slot } from '@/lib/core/drawn/slot';

const LINES = [
  'Welcome to this short lesson.',
  'The sea rises twice a day.',
  'The main cause is the Moon.',
  'It pulls hardest on the near side.',
];

/** Plays `[time, text]` steps, with a look every quarter of a second in between. */
function play(steps, { slot = new Slot(false), sighting = () => ({}), isAtRest = false } = {}) {
  for (const [index, [from, text]] of steps.entries()) {
    for (let time = from; time === from || time < steps[index + 1]?.[0]; time += 0.25)
      slot.see(text ? { text, lineCount: 1, centre: 0.5, ...sighting(time) } : undefined, { time, isAtRest });
  }
  return slot;
}

const inTurn = (texts, seconds = 2) => [...texts, ''].map((text, index) => [index * seconds, text]);
const rowsOf = (slot) => slot.cues().map(({ start, end, text }) => [start, end, text]);

test('captions get the times at which they were shown, and playing them again adds nothing', () => {
  const slot = play(inTurn(LINES));
  const rows = LINES.map((text, index) => [index * 2, index * 2 + 2, text]);
  expect([slot.isCaptions(), rowsOf(slot)]).toEqual([true, rows]);
  expect(rowsOf(play(inTurn(LINES), { slot }))).toEqual(rows);
});

test('a line that outlasts a seek does not move to the new position', () => {
  const slot = play([
    [0, LINES[0]],
    [1, LINES[0]],
  ]);
  play(
    [
      [40, LINES[0]],
      [40.25, LINES[1]],
      [42, ''],
    ],
    { slot },
  );
  expect(rowsOf(slot)).toEqual([
    [0, 1, LINES[0]],
    [40.25, 42, LINES[1]],
  ]);
});

test('captions that grow or roll up give each word once', () => {
  const shown = [
    'the sea',
    'the sea rises',
    'the sea rises\ntwice a',
    'the sea rises\ntwice a day',
    'twice a day\non most coasts',
    'twice a day\non most coasts now',
  ];
  expect(
    play(inTurn(shown, 1))
      .cues()
      .map(({ text }) => text)
      .join(' ')
      .replace(/\n/g, ' '),
  ).toBe('the sea rises twice a day on most coasts now');
});

test.each([
  ['a countdown', inTurn([9, 8, 7, 6].map((left) => `You can skip this in ${left} seconds`)), {}],
  ['a title', inTurn([LINES[0], '', LINES[0], '', LINES[0]]), {}],
  ['chapter names', inTurn(['Rhythm', 'Two bulges', 'Later each day', 'Neap tides'], 12), {}],
  ['slogans in a loop', inTurn([...LINES.slice(1), ...LINES.slice(1), ...LINES.slice(1)], 3), {}],
  ['a ticker that goes on in a pause', inTurn(LINES), { isAtRest: true }],
  ['a ticker on a timer', inTurn(LINES).map(([time, text]) => [time + 0.5, text]), {}],
  ['comments that fly past', inTurn(LINES), { sighting: (time) => ({ centre: 0.6 - (time % 2) / 8 }) }],
  ['a chat at the side', inTurn(LINES), { sighting: () => ({ centre: 0.85 }) }],
  ['a feed of many lines', inTurn(LINES), { sighting: () => ({ lineCount: 8 }) }],
])('%s is not captions', (_, steps, options) => {
  expect(play(steps, options).isCaptions()).toBe(false);
});

test('a place that the page calls captions needs two lines, wherever it is', () => {
  const at = { sighting: () => ({ centre: 0.2 }) };
  expect(
    [1, 2].map((count) => play(inTurn(LINES.slice(0, count)), { slot: new Slot(true), ...at }).isCaptions()),
  ).toEqual([false, true]);
});

test('captions that a page polls for are told from a ticker by their uneven times', () => {
  expect(play([0.5, 2.75, 6.5, 8.5, 11].map((time, index) => [time, LINES[index] ?? ''])).isCaptions()).toBe(true);
});

test('slogans that change while the player rests are not captions, whatever the page calls them', () => {
  expect(play(inTurn(LINES), { slot: new Slot(true), isAtRest: true }).isCaptions()).toBe(false);
});

test('even intervals are the media’s own if they count from its start, and a timer’s if they run ahead of it', () => {
  const verdict = (lead) =>
    play(inTurn(LINES, 1.3).map(([time, text]) => [Math.max(0, time - lead), text])).isCaptions();
  expect([verdict(0), verdict(0.2)]).toEqual([true, false]);
});
