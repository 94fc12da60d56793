import * as slides from './slides';

/** One sentence, which becomes one cue. */
export interface Line {
  en: string;
  /** The slide to show from this line on. */
  slide?: string;
}

export interface Chapter<L extends Line = Line> {
  title: string;
  lines: L[];
}

export type Role = 'Host' | 'Guest';

export const lesson: Chapter<Line & { de: string }>[] = [
  {
    title: 'The daily rhythm',
    lines: [
      {
        slide: slides.cover,
        en: 'Welcome to this short lesson on the tides.',
        de: 'Willkommen zu dieser kurzen Lektion über die Gezeiten.',
      },
      {
        en: 'On most coasts, the sea rises and falls about twice a day.',
        de: 'An den meisten Küsten steigt und fällt das Meer etwa zweimal am Tag.',
      },
      { en: 'The main cause is the gravity of the Moon.', de: 'Die Hauptursache ist die Anziehungskraft des Mondes.' },
    ],
  },
  {
    title: 'Two bulges',
    lines: [
      {
        slide: slides.pull,
        en: 'The Moon pulls hardest on the side of the Earth that faces it.',
        de: 'Der Mond zieht am stärksten an der Seite der Erde, die ihm zugewandt ist.',
      },
      {
        en: 'It pulls less on the centre, and least on the far side.',
        de: 'Am Mittelpunkt zieht er schwächer, an der abgewandten Seite am schwächsten.',
      },
      {
        slide: slides.bulges,
        en: 'This difference stretches the oceans into two bulges.',
        de: 'Dieser Unterschied dehnt die Ozeane zu zwei Flutbergen.',
      },
    ],
  },
  {
    title: 'Later each day',
    lines: [
      {
        en: 'As the Earth turns, a coast meets both bulges.',
        de: 'Während sich die Erde dreht, trifft eine Küste auf beide Flutberge.',
      },
      {
        slide: slides.tideCurve,
        en: 'Meanwhile, the Moon moves on along its orbit.',
        de: 'Inzwischen wandert der Mond auf seiner Bahn weiter.',
      },
      {
        en: 'So high tide comes about fifty minutes later each day.',
        de: 'Deshalb kommt das Hochwasser jeden Tag etwa fünfzig Minuten später.',
      },
    ],
  },
  {
    title: 'Spring and neap tides',
    lines: [
      {
        slide: slides.springTide,
        en: 'The Sun raises tides too, about half as strongly as the Moon.',
        de: 'Auch die Sonne erzeugt Gezeiten, etwa halb so stark wie der Mond.',
      },
      {
        en: 'At new moon and full moon, the two line up and make large spring tides.',
        de: 'Bei Neumond und Vollmond stehen beide in einer Linie und erzeugen große Springtiden.',
      },
      {
        slide: slides.neapTide,
        en: 'At the quarter moons, they pull at right angles and make small neap tides.',
        de: 'Bei Halbmond ziehen sie im rechten Winkel zueinander und erzeugen kleine Nipptiden.',
      },
    ],
  },
  {
    title: 'The shape of the coast',
    lines: [
      {
        slide: slides.ranges,
        en: 'Real tides also depend on the shape of the coast.',
        de: 'Die wirklichen Gezeiten hängen auch von der Form der Küste ab.',
      },
      {
        en: "In Canada's Bay of Fundy, the range can reach sixteen metres.",
        de: 'In der kanadischen Bay of Fundy kann der Tidenhub sechzehn Meter erreichen.',
      },
      {
        en: 'In much of the Mediterranean, it is less than half a metre.',
        de: 'In weiten Teilen des Mittelmeers beträgt er weniger als einen halben Meter.',
      },
    ],
  },
];

export const talk: { role: Role; en: string }[] = [
  { role: 'Host', en: 'Today we are down on the shore, looking into rock pools.' },
  { role: 'Host', en: 'When is the best time to go?' },
  { role: 'Guest', en: 'About an hour before low water, on a spring tide.' },
  { role: 'Guest', en: 'That is when the sea goes out furthest.' },
  { role: 'Host', en: 'And what might we find?' },
  { role: 'Guest', en: 'Crabs, small fish, and limpets that clamp to the rock to stay wet.' },
  { role: 'Guest', en: 'Look under the seaweed, where it is cool and damp.' },
  { role: 'Host', en: 'Do spring tides only happen in spring?' },
  { role: 'Guest', en: 'No, they come about every two weeks, all year round.' },
  { role: 'Host', en: 'Any advice before we set off?' },
  { role: 'Guest', en: 'Check the tide table, and head back before the water does.' },
  { role: 'Guest', en: 'And put every stone back the way you found it.' },
];

export const recap: Chapter[] = [
  {
    title: 'Recap',
    lines: [
      { slide: slides.summary(0), en: 'Here are three things to remember.' },
      { slide: slides.summary(1), en: 'First, the Moon stretches the oceans into two bulges.' },
      { slide: slides.summary(2), en: 'Second, high tide comes about fifty minutes later each day.' },
      { slide: slides.summary(3), en: 'Third, spring tides follow the new moon and the full moon.' },
    ],
  },
];
