import { expect, test } from 'vitest';
import { declaredFor, declaredMediaOf } from '@/lib/core/leads/json-ld';

const SITE = 'https://course.test';
const declare = (...values) =>
  declaredMediaOf(
    values.map((value) => JSON.stringify(value)),
    SITE,
  );
const video = (name, more = {}) => ({ '@type': 'VideoObject', name, contentUrl: `/v/${name}.mp4`, ...more });

test('a video’s captions, transcript and key moments are read, also from a graph', () => {
  const transcript = 'The sea rises and falls about twice a day, on most coasts.';
  const caption = [
    '/a.vtt',
    { contentUrl: '/b.srt', inLanguage: 'de', name: 'Deutsch' },
    'A picture of the sea',
    'javascript:a.b',
  ];
  const hasPart = [{ '@type': 'Clip', name: 'Bulges', startOffset: 12 }];
  expect(
    declare({
      '@graph': [{ '@type': 'WebPage', video: video('moon', { duration: 'PT1M8S', caption, transcript, hasPart }) }],
    }),
  ).toEqual([
    {
      urls: [`${SITE}/v/moon.mp4`],
      title: 'moon',
      duration: 68,
      leads: [
        { url: `${SITE}/a.vtt`, label: '', language: '', origin: 'page' },
        { url: `${SITE}/b.srt`, label: 'Deutsch', language: 'de', origin: 'page' },
      ],
      transcript,
      chapters: [{ start: 12, title: 'Bulges' }],
    },
  ]);
});

test('damaged scripts are skipped, and an episode has its file’s URL', () => {
  const episode = JSON.stringify({ '@type': 'PodcastEpisode', name: 'One', associatedMedia: { contentUrl: '/1.mp3' } });
  expect(declaredMediaOf(['{', 'null', episode], SITE)).toMatchObject([{ title: 'One', urls: [`${SITE}/1.mp3`] }]);
});

test('an item is for the player that it names, or for a lone player that it does not contradict', () => {
  const titleFor = (items, url, isAlone = true) =>
    declaredFor(declare(...items), { urls: [url], duration: 68, isAlone })?.title;
  const unnamed = (duration) => video('any', { contentUrl: undefined, duration });
  expect(titleFor([video('sun'), video('moon')], `${SITE}/v/moon.mp4?token=1`, false)).toBe('moon');
  expect([titleFor([video('moon')], `${SITE}/v/moon.webm`), titleFor([video('sun')], `${SITE}/v/moon.webm`)]).toEqual([
    'moon',
    undefined,
  ]);
  expect([unnamed(), unnamed('PT68S'), unnamed('PT9M')].map((item) => titleFor([item], `${SITE}/x.m3u8`))).toEqual([
    'any',
    'any',
    undefined,
  ]);
  expect(titleFor([unnamed()], `${SITE}/x.m3u8`, false)).toBeUndefined();
});

test('a title’s entities are decoded', () => {
  expect(declare(video('Sun &amp; Moon&#8217;s &#x2013; &odd;'))[0].title).toBe('Sun & Moon’s – &odd;');
});
