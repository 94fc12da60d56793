import { describe, expect, test } from 'vitest';
import { readTranscript } from '@/lib/core/transcript/read';

const LINES = [
  [0.5, 2.9, 'Welcome to this short lesson.'],
  [3.6, 8.1, 'On most coasts, the sea rises and falls about twice a day.'],
  [8.8, 11.2, 'The main cause is the Moon.'],
  [12.5, 16, 'It pulls hardest on the side that faces it.'],
];
const ms = (seconds) => Math.round(seconds * 1000);
const clock = (seconds) => `00:00:${seconds.toFixed(7).padStart(10, '0')}`;
const each = (make) => LINES.map(([start, end, text], index) => make(start, end, text, index));
const read = (value, options = {}) => readTranscript(new TextEncoder().encode(JSON.stringify(value)), options);
const rowsOf = ({ cues }) => cues.map(({ start, end, text }) => [start, end, text]);
const FOUND = { foundAt: 'https://course.test/data/8c1f.json' };

describe.each([
  ['opened by the user', {}],
  ['downloaded by a page', FOUND],
])('a file %s', (_, options) => {
  test.each(
    Object.entries({
      'from, to and content': { body: each((from, to, content) => ({ from, to, content })) },
      'milliseconds in the keys, three levels deep': {
        data: { json: { list: each((start, end, content) => ({ startMs: ms(start), endMs: ms(end), content })) } },
      },
      'milliseconds under plain keys': each((start, end, text) => ({ start: ms(start), end: ms(end), text })),
      'milliseconds under Whisper’s keys': {
        segments: each((start, end, text) => ({ start: ms(start), end: ms(end), text })),
      },
      'a duration': { items: each((start, end, line) => ({ offset: ms(start), dur: ms(end - start), line })) },
      'a duration in another unit': {
        items: each((start, end, text) => ({ startSeconds: start, durationMs: ms(end - start), text })),
      },
      'ticks of 100 ns': {
        phrases: each((start, end, display) => ({
          Offset: ms(start) * 1e4,
          Duration: ms(end - start) * 1e4,
          Display: display,
        })),
      },
      microseconds: { rows: each((start, end, text) => ({ begin: ms(start) * 1000, stop: ms(end) * 1000, text })) },
      'clock times': {
        entries: each((start, end, text) => ({ startOffset: clock(start), endOffset: clock(end), text })),
      },
      'numbers in quotes': {
        list: each((start, end, text) => ({ start_time: `${ms(start)}`, end_time: `${ms(end)}`, text })),
      },
      'times with units': {
        list: each((start, end, text) => ({ startTime: `${start}s`, endTime: `PT${end}S`, text })),
      },
      'times in an object': { list: each((start, end, value) => ({ timing: { start, end }, value })) },
      'a pair of times': { chunks: each((start, end, text) => ({ timestamp: [start, end], text })) },
      rows: { data: LINES },
      'a whole file in a string': {
        data: {
          content: `WEBVTT\n\n${each((start, end, text) => `${clock(start).slice(0, 12)} --> ${clock(end).slice(0, 12)}\n${text}`).join('\n\n')}`,
        },
      },
      'a list of lines for each text': { list: each((start, end, text) => ({ start, end, lines: [text] })) },
      'parallel arrays': {
        start: each((start) => ms(start)),
        end: each((_start, end) => ms(end)),
        text: each((_start, _end, text) => text),
      },
      'numbered keys': { ...each((start, end, text) => ({ start, end, text })) },
      'a list for each paragraph': {
        paragraphs: [0, 2].map((from) => ({
          parts: each((start, end, text) => ({ start, end, text })).slice(from, from + 2),
        })),
      },
      'comments beside it': {
        comments: [1, 2, 3, 4, 5, 6].map((start) => ({
          start,
          end: start + 1,
          text: `What a fine video, ${'very '.repeat(start)}good`,
        })),
        lines: each((start, end, text) => ({ start, end, text })),
      },
    }),
  )('is read with %s', (_name, document) => {
    expect(rowsOf(read(document, options))).toEqual(LINES);
  });

  test.each(
    Object.entries({
      comments: { comments: each((start, end, text) => ({ start, end, text })) },
      'unnamed comments': { items: each((time, _end, text) => ({ time, duration: 3, text, author: 'Ann', likes: 2 })) },
      'flying comments': { data: each((time, _end, text) => ({ time, text, color: '#fff' })) },
      chat: { data: each((start, end, message) => ({ start, end, message, user: 'ann' })) },
      analytics: { rows: each((start, end, _text, index) => ({ start, end, value: `video_progress_${index}` })) },
      'a product tour': { steps: each((start, end, text) => ({ start, end, text, target: '#menu' })) },
      thumbnails: { list: each((start, end, _text, index) => ({ start, end, text: `sheet.jpg#xywh=${index},0,9,9` })) },
      adverts: { breaks: each((start, end, text) => ({ start, end, text, clickThrough: 'https://shop.test/' })) },
      'a timetable': { day: each((start, end, text) => ({ start: 1.7e12 + ms(start), end: 1.7e12 + ms(end), text })) },
      'a countdown': {
        list: each((start, end, _text, index) => ({ start, end, text: `The offer ends in ${9 - index} minutes` })),
      },
      'highlights in a text': { list: each((_start, _end, text, index) => ({ start: index, end: 50, text })) },
    }),
  )('of %s is not a transcript', (_name, document) => {
    expect(() => read(document, options)).toThrow('unknownFormat');
  });
});

test('a list with starts alone is a transcript only if something calls it one', () => {
  const list = each((start, _end, text) => ({ time: ms(start), text }));
  expect(() => read({ list }, FOUND)).toThrow('unknownFormat');
  for (const transcript of [read({ cues: list }, FOUND), read({ list }, { foundAt: 'https://a.test/transcript?id=1' })])
    expect(rowsOf(transcript).slice(0, 2)).toEqual([
      [0.5, 3.6, LINES[0][2]],
      [3.6, 8.8, LINES[1][2]],
    ]);
});

test('the media’s length settles a unit that the speaking rate leaves open', () => {
  const lines = each((_start, _end, text, index) => ({ from: index * 400, to: index * 400 + 380, text }));
  expect([1.6, 16].map((duration) => read({ captions: lines }, { media: { duration } }).cues[3].start)).toEqual([
    1.2, 12,
  ]);
});

test('the common formats stay in seconds, however long and terse their cues are', () => {
  const list = ['Intro', 'The Moon', 'The Sun', '[Music]'].map((text, index) => ({
    start: index * 300,
    end: index * 300 + 300,
    text,
  }));
  const inMilliseconds = each((start, end, text) => ({ from: ms(start), to: ms(end), text }));
  for (const document of [list, { cues: list }, { segments: list }, { segments: list, captions: [...inMilliseconds] }])
    expect(rowsOf(read(document))[3]).toEqual([900, 1200, '[Music]']);
});

test('a document of very many lists, or with a very long key, is refused without judging them all', () => {
  const lists = Array.from({ length: 20_000 }, (_, index) => [`k${index}`, [{ start: 0, text: '#' }]]);
  for (const document of [Object.fromEntries(lists), { ['k'.repeat(100_000)]: lists.map(([, list]) => list) }])
    expect(() => read(document, FOUND)).toThrow('unknownFormat');
});

test('speakers, timed words and markup are kept, and single words are grouped', () => {
  const words = [
    { w: 'Hello', s: 0, e: 400 },
    { w: 'there.', s: 500, e: 900 },
  ];
  const lines = [
    { s: 0, e: 900, text: 'Hello there.', speaker: 7, speakerName: 'Ann', words },
    { s: 1000, e: 2000, text: '<i>Fish</i> &amp; chips<br>now' },
  ];
  expect(read({ lines }).cues).toMatchObject([
    {
      speaker: 'Ann',
      words: [
        { start: 0, end: 0.4 },
        { start: 0.5, end: 0.9 },
      ],
    },
    { text: 'Fish & chips\nnow' },
  ]);
  const singles = 'The tide is high. It turns soon.'
    .split(' ')
    .map((w, index) => ({ w, s: index * 400, e: index * 400 + 350 }));
  expect(read({ result: singles }).cues.map(({ text }) => text)).toEqual(['The tide is high.', 'It turns soon.']);
});

test('an item with no time is reported with its line', () => {
  const body = [...each((from, to, content) => ({ from, to, content })), { content: 'Lost.' }];
  expect(readTranscript(new TextEncoder().encode(JSON.stringify({ body }, null, 1))).warnings).toEqual([
    { code: 'badTiming', detail: '23' },
  ]);
});

test('of several languages the wanted one is read, and the others are named', () => {
  const inLanguage = (mark) => each((from, to, text) => ({ from, to, text: mark + text }));
  for (const document of [
    { en: inLanguage(''), de: inLanguage('Ja. ') },
    {
      tracks: [
        { lang: 'en', list: inLanguage('') },
        { lang: 'de', list: inLanguage('Ja. ') },
      ],
    },
  ]) {
    expect(read(document, { ...FOUND, userLanguages: ['de-AT'] })).toMatchObject({
      language: 'de',
      otherLanguages: ['en'],
    });
    expect(read(document, { ...FOUND, language: 'de' }).cues[0].text).toBe(`Ja. ${LINES[0][2]}`);
  }
});

test('chapters are read where the document calls them so', () => {
  const bookmarks = [
    { time: 0, label: 'Rhythm' },
    { time: 25.5, label: 'Bulges' },
  ];
  expect(read({ video: { bookmarks } }, FOUND)).toMatchObject({
    cues: [],
    chapters: [{ start: 0, end: 25.5, text: 'Rhythm' }, { start: 25.5 }],
  });
  expect(() => read({ steps: bookmarks }, FOUND)).toThrow('unknownFormat');
});

describe('a player’s configuration', () => {
  const entry = (name) => ({
    title: `On ${name}`,
    sources: [{ src: `/v/${name}.mp4` }],
    captions: [{ lang: 'de', label: 'Deutsch', url: `/c/${name}.vtt` }],
  });
  const media = { url: 'https://cdn.test/v/moon.mp4?token=1' };

  test('gives the title and the caption files of the playing media alone', () => {
    for (const document of [entry('moon'), { title: 'Course', playlist: [entry('sun'), entry('moon')] }]) {
      expect(read(document, { ...FOUND, media })).toMatchObject({
        metadata: { Title: 'On moon' },
        links: [{ url: '/c/moon.vtt', label: 'Deutsch', language: 'de' }],
        matchesMedia: true,
      });
    }
  });

  test('gives nothing if it is about other media', () => {
    for (const document of [{ related: [entry('sun'), entry('wind')] }, entry('sun')])
      expect(() => read(document, { ...FOUND, media })).toThrow('unknownFormat');
  });
});

test('of several transcripts in one file the longest is read, with a warning', () => {
  const lines = each((from, to, text) => ({ from, to, text }));
  const transcript = read({ draft: lines.slice(1), final: lines });
  expect([rowsOf(transcript), transcript.warnings]).toEqual([LINES, [{ code: 'severalLists', detail: '2' }]]);
});
