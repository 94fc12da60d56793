import { expect, test } from 'vitest';
import { box, fragment, initSegment, vttSample, words } from '@/test/unit/core/streams/boxes';
import { type Files, Site, ttml, vtt } from './site';

const text = (inner: string, attributes = 'contentType="text" lang="en"'): string =>
  `<AdaptationSet ${attributes}><Representation id="r" bandwidth="9">${inner}</Representation></AdaptationSet>`;
const file = (name: string): string => text(`<BaseURL>${name}</BaseURL>`);
const period = (inner: string, attributes = ''): string => `<Period ${attributes}>${inner}</Period>`;
const timeline = (entries: string, attributes = 'media="$Time$"'): string =>
  text(`<SegmentTemplate ${attributes}><SegmentTimeline>${entries}</SegmentTimeline></SegmentTemplate>`);
const site = (inner: string, files: Files = {}, attributes = 'mediaPresentationDuration="PT20S"'): Site =>
  new Site({ mpd: `<MPD ${attributes}>${inner}</MPD>`, ...files });

const INIT = initSegment('wvtt', 1);
const HELLO = fragment(1, [vttSample(1, 'Hello')]);

test.each([
  ['a plain VTT file', file('a'), vtt([[1, 2, 'Hello']])],
  ['a plain TTML file', file('a'), ttml([[1, 2, 'Hello']])],
  ['one MP4 file', text('<BaseURL>a</BaseURL><SegmentBase indexRange="0-1"/>'), Buffer.concat([INIT, HELLO])],
  [
    'a list of byte ranges',
    text(`<BaseURL>a</BaseURL><SegmentList><Initialization range="0-${INIT.length - 1}"/>
      <SegmentURL mediaRange="${INIT.length}-${INIT.length + HELLO.length - 1}"/></SegmentList>`),
    Buffer.concat([INIT, HELLO, fragment(5, [vttSample(1, 'Unlisted')])]),
  ],
])('a track may be %s', async (_, set, a) => {
  expect(await site(period(set), { a }).rows('mpd')).toEqual([[1, 2, 'Hello']]);
});

test.each([
  [
    text('<SegmentTemplate media="$RepresentationID$-$Bandwidth$-$Number%02d$$$" duration="8"/>'),
    ['r-9-01$', 'r-9-02$', 'r-9-03$'],
  ],
  [text('<SegmentTemplate media="$Number$" duration="2" startNumber="5" endNumber="6"/>'), ['5', '6']],
  [timeline('<S d="2" r="1"/><S t="6" d="3" r="-1"/><S t="12" d="5" r="-1"/>'), ['0', '2', '6', '9', '12', '17']],
  [timeline('<S t="17000000000000001" d="2" r="1"/>'), ['17000000000000001', '17000000000000003']],
  [
    `<BaseURL>x/</BaseURL><SegmentTemplate media="$Number$" duration="1"/>${text('<BaseURL>y/</BaseURL><SegmentTemplate duration="10"/>')}`,
    ['x/y/1', 'x/y/2'],
  ],
])('template %# names its segments', async (set, paths) => {
  const served = site(period(set), Object.fromEntries(paths.map((path) => [path, vtt([])])));
  await served.rows('mpd');
  expect(served.requests.map(({ path }) => path)).toEqual(['mpd', ...paths]);
});

test('periods and their time offsets place the samples, and a cue goes on across the border', async () => {
  const set = (name: string, offset: number): string =>
    text(`<SegmentTemplate initialization="init" media="${name}" timescale="10" presentationTimeOffset="${offset}"/>`);
  const served = site(period(set('a', 0), 'duration="PT4S"') + period(set('b', 1000)), {
    init: INIT,
    a: fragment(0, [vttSample(1), vttSample(2, 'One'), vttSample(1, 'One', '<b>Two</b>'), vttSample(1, 'Cut')]),
    b: fragment(99, [vttSample(1, 'Cut'), vttSample(2, '<b>Two</b>')]),
  });
  expect(await served.rows('mpd')).toEqual([
    [1, 4, 'One'],
    [3, 6, 'Two'],
  ]);
});

test('TTML in MP4 shows only during its sample', async () => {
  const sample = (document: string) => ({ duration: 2, data: Buffer.from(document) });
  const samples = [ttml([[1, 9, 'Hello']]), ttml([[1, 9, 'Hello']]), ttml([])].map(sample);
  const a = Buffer.concat([initSegment('stpp', 1), fragment(0, samples)]);
  expect(await site(period(file('a')), { a }).rows('mpd')).toEqual([[1, 4, 'Hello']]);
});

test.each([
  ['its period', 1],
  ['the stream', 11],
])('a plain file may count from the start of %s', async (_, start) => {
  const served = site(period('') + period(file('a'), 'start="PT10S"'), { a: vtt([[start, start + 1, 'Hi']]) });
  expect(await served.rows('mpd')).toEqual([[11, 12, 'Hi']]);
});

test('tracks are told by type or codec, and namesakes stay apart', async () => {
  const sets = [
    text('', 'mimeType="video/mp4" codecs="avc1"'),
    text('', 'contentType="text" codecs="stpp.ttml.im1i"'),
    text('', 'mimeType="application/mp4" codecs="stpp" lang="fr"'),
    text('', 'mimeType="application/ttml+xml" lang="fr"'),
    file('a').replace('<Repr', '<Role value="caption"/><Repr'),
  ];
  const stream = await site(period(sets.join('')), {}, 'type="dynamic"').open('mpd');
  expect(stream).toMatchObject({ isLive: true, duration: undefined });
  expect(stream.tracks.map(({ id }) => id)).toEqual(['fr:subtitles::1', 'fr:subtitles::2', 'en:captions::1']);
});

test.each([
  ['tooManySegments', timeline('<S d="1" r="999999999999"/>')],
  ['tooManySegments', text('<SegmentTemplate media="$Number$" duration="1" timescale="1000000000"/>')],
  ['malformed', timeline('<S d="0" r="-1"/>')],
  ['malformed', text('<SegmentList><SegmentURL mediaRange="9-1"/></SegmentList>')],
])('an absurd track is refused as %s before a segment is fetched', async (code, set) => {
  const served = site(period(set));
  await expect(served.rows('mpd')).rejects.toMatchObject({ code });
  expect(served.requests).toHaveLength(1);
});

test('a fragment cannot claim more samples than it has bytes', async () => {
  const run = box('moof', box('traf', box('tfhd', words(0, 1)), box('trun', words(0, 2 ** 32 - 1))));
  const served = site(period(file('a')), { a: Buffer.concat([INIT, run]) });
  await expect(served.rows('mpd')).rejects.toMatchObject({ code: 'malformed' });
});

test.each(['forced-subtitle', 'forced_subtitle'])(
  'the role %s marks a track, and leaves its id alone',
  async (role) => {
    const forced = file('a').replace('<Repr', `<Role schemeIdUri="urn:mpeg:dash:role:2011" value="${role}"/><Repr`);
    expect((await site(period(forced + file('b'))).open('mpd')).tracks).toMatchObject([
      { id: 'en:subtitles::1', isForced: true },
      { id: 'en:subtitles::2', isForced: false },
    ]);
  },
);
