import { expect, test } from 'vitest';
import { fitPicture, placeRegion, regionAt } from '@/lib/content/overlay/picture-geometry';
import { clipName, spanOf, typedTime } from '@/lib/core/clips/clip';
import { mediaTag } from '@/lib/core/clips/page-fragment';
import { quotationBetween, quoteOf } from '@/lib/core/clips/quote';
import { clipsAsCsv, clipsAsMarkdown } from '@/lib/pages/clips/export';
import { linkTo } from '@/lib/services/links';

test.each([
  ['72', '1:12,5', { start: 72, end: 72.5 }],
  ['1m12s', '', { start: 72, end: 72 }],
  ['0', '1:40.000', { start: 0, end: 100 }],
  ['1:12', '71', { field: 'end', code: 'endBeforeStart' }],
  ['1', '101', { field: 'end', code: 'endPastDuration', detail: '1:40' }],
  ['101', '', { field: 'start', code: 'startPastDuration' }],
  [' ', '5', { field: 'start', code: 'needsStart' }],
  ['1', 'soon', { field: 'end', code: 'notATime', detail: 'soon' }],
])('from “%s” to “%s” in 100 seconds is %j', (start, end, outcome) => {
  if (outcome.code) expect(() => spanOf({ start, end }, 100)).toThrow(expect.objectContaining(outcome));
  else expect(spanOf({ start, end }, 100)).toEqual(outcome);
});

test('a time is shown as short as it can be typed', () => {
  expect([0, 10, 60, 72.5, 3600.25, 1.001].map(typedTime)).toEqual([
    '0:00',
    '0:10',
    '1:00',
    '1:12.5',
    '1:00:00.25',
    '0:01.001',
  ]);
});

const words = (start, text) =>
  text.split(/\s/).map((word, at) => ({ start: start + at, end: start + at + 1, text: word }));
const CUES = [
  { start: 0, end: 4, text: 'The tide\nis out.', words: words(0, 'The tide is out.') },
  { start: 4, end: 8, text: 'Look at the pools.' },
  { start: 10, end: 12, text: 'Go home.' },
];

test.each([
  [1, 3, 'tide is'],
  [0.9, 4.1, 'tide is out.'],
  [3.1, 9, 'out. Look at the pools.'],
  [5, 5.2, 'Look at the pools.'],
  [5, 5, 'Look at the pools.'],
  [8, 10, ''],
])('from %d to %d, “%s” is quoted', (start, end, quote) => {
  expect(quoteOf(CUES, { start, end })).toBe(quote);
});

test.each([
  [[0, 3], [0, 11], { start: 1, end: 3, quote: 'tide is' }],
  [[0, 12], [1, 4], { start: 3, end: 8, quote: 'out. Look' }],
  [[0, 16], [2, 0], { start: 4, end: 8, quote: 'Look at the pools.' }],
  [[2, 0], [Infinity, Infinity], { start: 10, end: 12, quote: 'Go home.' }],
  [[0, 16], [1, 0], undefined],
])('the selection from %j to %j is %j', (from, to, passage) => {
  expect(quotationBetween(CUES, ...[from, to].map(([cue, offset]) => ({ cue, offset })))).toEqual(passage);
});

const PAGE = 'https://page.test/lesson?t=7&utm_source=x&token=secret#top';
const STREAM = 'https://page.test/#video-0-60';
const UUID = '52a10666-3a18-4e73-93da-e8d3c12c305a';

test.each([
  ['youtube:aaaaaaaaaa1', {}, 'https://www.youtube.com/watch?v=aaaaaaaaaa1&t=72s'],
  ['vimeo:12', {}, 'https://vimeo.com/12#t=72s'],
  ['vimeo:12', { embed: 'https://player.vimeo.com/video/12?h=ab1' }, 'https://vimeo.com/12/ab1#t=72s'],
  ['x', { embed: 'https://player.twitch.tv/?video=v9&parent=a.test' }, 'https://www.twitch.tv/videos/9?t=0h1m12s'],
  ['x', { embed: `https://tube.test/videos/embed/${UUID}?api=1` }, `https://tube.test/w/${UUID}?start=72s`],
  [
    'x',
    { embed: 'https://w.soundcloud.com/player/?url=https://soundcloud.com/a/b' },
    'https://soundcloud.com/a/b#t=1:12',
  ],
  [
    'x',
    { embed: 'https://www.dailymotion.com/embed/video/x8' },
    'https://geo.dailymotion.com/player.html?video=x8&startTime=72',
  ],
  [
    'x',
    { embed: 'https://u.test/Panopto/Pages/Embed.aspx?id=5&autoplay=1' },
    'https://u.test/Panopto/Pages/Viewer.aspx?id=5&start=72',
  ],
  ['x', { embed: 'https://www.loom.com/embed/abc' }, 'https://www.loom.com/share/abc?t=72'],
  [
    'x',
    { embed: 'https://players.brightcove.net/1/p/index.html?videoId=2' },
    'https://players.brightcove.net/1/p/index.html?videoId=2&t=72s',
  ],
  ['x', { embed: 'https://embed.videonest.co/v/a?start=3#t=1' }, 'https://embed.videonest.co/v/a?start=72'],
  ['https://me:pw@cdn.test/a.mp4?v=2', {}, 'https://cdn.test/a.mp4?v=2#t=72.9'],
])('a moment of %s %j works for anyone as %s', (mediaKey, source, href) => {
  expect(linkTo(mediaKey, { page: PAGE, ...source }, { start: 72.9, end: 72.9 })).toEqual({ href, reach: 'anyone' });
});

test.each([
  ['youtube:aaaaaaaaaa1', {}, 'https://www.youtube.com/watch?v=aaaaaaaaaa1&t=72s#t=72.9,80.1', 'anyone'],
  [
    'x',
    { embed: `https://tube.test/videos/embed/${UUID}` },
    `https://tube.test/w/${UUID}?start=72s&stop=81s#t=72.9,80.1`,
    'anyone',
  ],
  [STREAM, {}, 'https://page.test/lesson?t=7#t=72.9,80.1', 'sidecue'],
  [STREAM, { isAmongOthers: true }, `https://page.test/lesson?t=7#t=72.9,80.1&media=${mediaTag(STREAM)}`, 'sidecue'],
  ['https://cdn.test/a.mp4', { isSigned: true }, 'https://page.test/lesson?t=7#t=72.9,80.1', 'sidecue'],
  [
    'x',
    { embed: 'https://iframe.mediadelivery.net/embed/1/a?token=b' },
    'https://page.test/lesson?t=7#t=72.9,80.1',
    'sidecue',
  ],
  [STREAM, { page: 'https://app.test/#/lesson/3' }, 'https://app.test/#/lesson/3', 'nobody'],
  [
    STREAM,
    { page: 'https://a.test/p;jsessionid=1?id=2&sesskey=S&fbclid=F#access_token=T' },
    'https://a.test/p?id=2#t=72.9,80.1',
    'sidecue',
  ],
  [STREAM, { page: 'https://a.test/#/lesson?token=T' }, 'https://a.test/#/lesson', 'nobody'],
  ['file:///a.mp4', { page: 'file:///a.html' }],
])('a clip of %s %j is %s', (mediaKey, source, href = undefined, reach = undefined) => {
  expect(linkTo(mediaKey, { page: PAGE, ...source }, { start: 72.9, end: 80.1 })).toEqual(href && { href, reach });
});

test('the tag of a key stays as links have it', () => {
  expect(mediaTag('a')).toBe((0xe40c292c).toString(36));
});

const found = (title, clip) => ({
  mediaKey: `https://cdn.test/${title}.mp4`,
  source: { title, page: '' },
  clip: { start: 0, end: 0, title: '', note: '', quote: '', ...clip },
});
const CLIPS = [
  found('Tides', { start: 72, end: 80.5, title: '*Moon*', quote: 'It "pulls".', note: '=1\n# two\n\nthree' }),
  found('Pools', {}),
];

test('clips export as Markdown and CSV, and their text stays text', () => {
  expect(clipsAsMarkdown('Exam', CLIPS).split('\n\n')).toEqual([
    '# Exam',
    '## Tides',
    '### [1:12–1:20](https://cdn.test/Tides.mp4#t=72,80.5) \\*Moon\\*',
    '> It "pulls".',
    '\\=1  \n\\# two',
    'three',
    '## Pools',
    '### [0:00](https://cdn.test/Pools.mp4#t=0)\n',
  ]);
  expect(clipsAsCsv(CLIPS).split('\r\n')).toEqual([
    '\ufeffmedia,start,end,title,note,quote,link',
    '"Tides",72,80.5,"*Moon*","\'=1\n# two\n\nthree","It ""pulls"".","https://cdn.test/Tides.mp4#t=72,80.5"',
    '"Pools",0,,"","","","https://cdn.test/Pools.mp4#t=0"',
    '',
  ]);
});

test('a clip with no title is named by its text, or else by its times', () => {
  const names = [{ quote: 'The main cause of the tides is the gravity of the Moon.' }, { note: 'Ask' }, { end: 5 }];
  expect(names.map((clip) => clipName(found('', clip).clip))).toEqual([
    'The main cause of the tides is the…',
    'Ask',
    '0:00–0:05',
  ]);
});

const box = (x, y, width, height) => ({ x, y, width, height });
const NATURAL = { width: 640, height: 360 };

test.each([
  ['contain', '50% 50%', box(10, 80, 320, 180)],
  ['contain', '0px calc(100% - 20px)', box(10, 130, 320, 180)],
  ['fill', '50% 50%', box(10, 10, 320, 320)],
  ['cover', '0% 50%', box(10, 10, (640 * 320) / 360, 320)],
  ['none', '50% 50%', box(-150, -10, 640, 360)],
  ['scale-down', '50% 0%', box(10, 10, 320, 180)],
])('with object-fit %s at %s the picture is %j', (fit, position, picture) => {
  const near = Object.fromEntries(Object.entries(picture).map(([name, value]) => [name, expect.closeTo(value)]));
  expect(fitPicture(box(10, 10, 320, 320), NATURAL, fit, position)).toEqual(near);
});

test('a region scales with the picture, is cut off at its edge, and is nothing beyond', () => {
  const picture = box(0, 70, 320, 180);
  const place = (unit, ...numbers) => placeRegion({ unit, ...box(...numbers) }, picture, NATURAL);
  expect(place('pixel', 160, 90, 320, 180)).toEqual(box(80, 115, 160, 90));
  expect(place('percent', 50, 50, 80, 80)).toEqual(box(160, 160, 160, 90));
  expect(place('pixel', 640, 0, 10, 10)).toBeUndefined();
  expect(regionAt(box(80, 0, 400, 160), picture)).toEqual({ unit: 'percent', ...box(25, 0, 75, 50) });
  expect(regionAt(box(80, 80, 0.5, 50), picture)).toBeUndefined();
});
