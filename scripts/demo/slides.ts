import { arrow, canvas, colour, disc, earth, guide, moon, ocean, slide, sun, text, water, wave } from './drawing';

const stars: [x: number, y: number][] = [
  [40, 38],
  [150, 24],
  [262, 52],
  [372, 30],
  [424, 78],
  [596, 36],
  [612, 172],
];

function titleCard(kicker: string, title: string): string {
  return canvas(
    ...stars.map(([x, y]) => disc(x, y, 1.3, colour.foam)),
    disc(520, 104, 66, colour.moon, 0.05),
    disc(520, 104, 54, colour.moon, 0.08),
    moon(520, 104, 42),
    text(48, 106, kicker, { fill: colour.amber, anchor: 'start', weight: 'bold' }),
    text(46, 154, title, { size: 44, fill: colour.white, anchor: 'start', weight: 'bold' }),
    water(wave(236, 8, 260, 60), colour.sea),
    water(wave(266, 10, 320, 220), colour.deep),
    water(wave(310, 9, 280, 110), colour.night, 0.45),
  );
}

export const cover = titleCard('THE MOVING SEA · LESSON 1', 'How tides work');

export const pull = slide(
  'The pull fades with distance',
  guide('M340 170H520'),
  earth(190, 170, 80),
  arrow(110, 170, 26),
  arrow(190, 170, 44),
  arrow(270, 170, 72),
  moon(556, 170, 28),
  text(100, 176, 'least', { anchor: 'end' }),
  text(310, 150, 'most'),
  text(190, 276, 'Earth'),
  text(556, 226, 'Moon'),
);

export const bulges = slide(
  'The oceans form two bulges',
  guide('M450 170H520'),
  ocean(240, 170, 118, 72),
  earth(240, 170, 64),
  moon(556, 170, 28),
  text(112, 176, 'high tide', { fill: colour.amber, anchor: 'end' }),
  text(368, 176, 'high tide', { fill: colour.amber, anchor: 'start' }),
  text(240, 88, 'low tide'),
  text(240, 264, 'low tide'),
  text(556, 226, 'Moon'),
);

export const tideCurve = slide(
  'Fifty minutes later each day',
  `<path d="${wave(196, 44, 220, 100)}" fill="none" stroke="${colour.sea}" stroke-width="5"/>`,
  guide('M100 146V100H540V146'),
  ...[100, 320, 540].map((x) => disc(x, 152, 7, colour.amber)),
  text(320, 90, '24 hours 50 minutes', { fill: colour.white }),
  text(320, 136, 'high tide', { fill: colour.amber }),
  text(100, 266, 'Monday 06:00'),
  text(320, 266, 'Monday 18:25'),
  text(540, 266, 'Tuesday 06:50'),
  ...[100, 320, 540].map((x) => guide(`M${x} 166V246`)),
);

export const springTide = slide(
  'Spring tides: all in a line',
  guide('M90 170H580'),
  sun(90, 170, 42),
  ocean(420, 170, 86, 48),
  earth(420, 170, 42),
  moon(262, 170, 17),
  moon(578, 170, 17),
  text(90, 254, 'Sun'),
  text(262, 214, 'new moon'),
  text(578, 214, 'full moon'),
  text(420, 254, 'large range', { fill: colour.amber }),
);

export const neapTide = slide(
  'Neap tides: at right angles',
  guide('M90 206H420V88'),
  sun(90, 206, 42),
  ocean(420, 206, 53, 63),
  earth(420, 206, 42),
  moon(420, 88, 17),
  text(90, 286, 'Sun'),
  text(448, 94, 'quarter moon', { anchor: 'start' }),
  text(486, 212, 'small range', { fill: colour.amber, anchor: 'start' }),
);

function rangeBar(y: number, place: string, metres: number, label: string): string {
  const width = metres * 28;
  return [
    text(36, y, place, { size: 19, anchor: 'start' }),
    `<rect x="36" y="${y + 12}" width="${width}" height="36" rx="4" fill="${colour.sea}"/>`,
    text(48 + width, y + 37, label, { size: 19, fill: colour.amber, anchor: 'start', weight: 'bold' }),
  ].join('');
}

export const ranges = slide(
  'The coast shapes the range',
  rangeBar(110, 'Bay of Fundy, Canada', 16, 'up to 16 m'),
  rangeBar(204, 'Much of the Mediterranean', 0.5, 'under 0.5 m'),
);

const takeaways = [
  'The Moon raises two bulges',
  'High tide is 50 minutes later each day',
  'Spring tides follow new and full moon',
];

/** The recap with its first `count` points revealed; with none, its title card. */
export function summary(count: number): string {
  if (count === 0) return titleCard('THE MOVING SEA · RECAP', 'Tides in brief');
  const points = takeaways.slice(0, count).map((words, index) => {
    const y = 112 + index * 62;
    return [
      disc(56, y, 20, index === count - 1 ? colour.amber : colour.foam),
      text(56, y + 8, `${index + 1}`, { size: 22, fill: colour.night, weight: 'bold' }),
      text(92, y + 8, words, { size: 24, fill: colour.white, anchor: 'start' }),
    ].join('');
  });
  return slide('Three things to remember', ...points);
}
