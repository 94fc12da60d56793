import { expect, test } from 'vitest';
import { failureOf, read, rowsOf, textsOf, warningsOf } from '@/test/unit/support/transcripts';

const ttml = (body: string, parameters = '', head = ''): string =>
  `<tt ${parameters}><head>${head}</head><body>${body}</body></tt>`;
const NTSC = 'ttp:frameRate="30" ttp:frameRateMultiplier="1000 1001"';

test.each([
  ['01:02:03.5', '', 3723.5],
  ['1.5m', '', 90],
  ['250ms', '', 0.25],
  ['00:00:01:05', 'ttp:frameRate="25"', 1.2],
  ['00:00:01:05.1', 'ttp:frameRate="25" ttp:subFrameRate="2"', 1.22],
  ['300f', NTSC, 10.01],
  ['00:10:00:00', `${NTSC} ttp:timeBase="smpte"`, 600.6],
  ['00:10:00:00', `${NTSC} ttp:timeBase="smpte" ttp:dropMode="dropNTSC"`, 599.999],
  ['15000000t', 'ttp:tickRate="10000000"', 1.5],
])('the time %s with %j is %d s', (time, parameters, seconds) => {
  expect(read(ttml(`<p begin="${time}" dur="1s">x</p>`, parameters)).cues[0]?.start).toBe(seconds);
});

test('times count from the parent and end with it', () => {
  const source = ttml(
    '<div begin="10s" end="15s"><div begin="1s"><p begin="1s" end="2s">a</p><p begin="3s" dur="9s">b</p></div></div>',
  );
  expect(rowsOf(read(source))).toEqual([
    [12, 13, 'a'],
    [14, 15, 'b'],
  ]);
});

test('in a sequence, times count from the sibling before', () => {
  const source = ttml('<div timeContainer="seq"><div><p dur="2s">a</p></div><p begin="1s" dur="2s">b</p></div>');
  expect(rowsOf(read(source))).toEqual([
    [0, 2, 'a'],
    [3, 5, 'b'],
  ]);
});

test('timed spans are words, and time a paragraph that has no times', () => {
  const { cues } = read(ttml('<p><span begin="4s" end="5s">high</span> <span begin="6s" end="7s">tide</span></p>'));
  expect(cues).toEqual([
    {
      start: 4,
      end: 7,
      text: 'high tide',
      words: [
        { start: 4, end: 5, text: 'high' },
        { start: 6, end: 7, text: 'tide' },
      ],
    },
  ]);
});

test('styles and speakers come from the head', () => {
  const head =
    '<style xml:id="slant" tts:fontStyle="italic"/><ttm:agent xml:id="a"><ttm:name>Host</ttm:name></ttm:agent>';
  const body = '<div style="slant"><p end="1s" ttm:agent="a">so <span tts:fontStyle="normal">upright</span></p></div>';
  expect(read(ttml(body, '', head)).cues[0]).toMatchObject({
    speaker: 'Host',
    markup: [{ tag: 'i', children: ['so'] }, ' upright'],
  });
});

test('line breaks count only where they are preserved, and metadata and readings are not text', () => {
  const ruby = '<span tts:ruby="container"><span tts:ruby="base">潮</span><span tts:ruby="text">しお</span></span>';
  const body = `<p>a\nb<metadata>note</metadata></p><p xml:space="preserve">a\nb&nbsp;c</p><p>${ruby}</p>`;
  expect(textsOf(`\n<?xml version="1.0"?>${ttml(body)}`)).toEqual(['a b', 'a\nb\u00a0c', '潮']);
});

test('unreadable times are reported by line', () => {
  const transcript = read(ttml('<p end="1s">🎬</p>\n<p begin="soon">a</p>\n<p><span end="x">b</span></p>'));
  expect(transcript.cues).toHaveLength(1);
  expect(warningsOf(transcript)).toEqual(['badTiming 2', 'badTiming 3']);
});

test('declared entities are refused', () => {
  const failure = failureOf(`<!DOCTYPE tt [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${ttml('<p>&b;</p>')}`);
  expect(failure).toMatchObject({ code: 'malformed', detail: expect.stringContaining('entity') });
});
