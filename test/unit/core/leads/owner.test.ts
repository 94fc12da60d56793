import { expect, test } from 'vitest';
import { ownershipOf } from '@/lib/core/leads/owner';

const SITE = 'https://course.test/media/';
const cuesUntil = (end) =>
  [0, 1, 2, 3].map((index) => ({
    start: (index * end) / 4,
    end: ((index + 1) * end) / 4,
    text: `This is the line called ${'abcd'[index]}.`,
  }));
const player = (name, more = {}) => ({ mediaKey: SITE + name, since: 0, duration: 60, samples: [], ...more });
const judge = (name, contest, { at = 100, end = 58 } = {}) =>
  ownershipOf({ url: SITE + name, at }, cuesUntil(end), { rivals: [], pastMedia: [], ...contest });

test('a lone player gets a file that fits its length, or that is named after it', () => {
  const contest = { player: player('moon.mp4') };
  expect([
    judge('x1.vtt', contest),
    judge('x1.vtt', contest, { end: 600 }),
    judge('moon.de.vtt', contest, { end: 600 }),
  ]).toEqual(['likely', undefined, 'proven']);
});

test('between two players the name decides, then what they have shown, then the length, and otherwise nothing', () => {
  const against = (rival, own = {}) => ({ player: player('moon.mp4', own), rivals: [player('sun.mp4', rival)] });
  const samples = ['this is the LINE called b'];
  expect([judge('moon.vtt', against({})), judge('sun.vtt', against({}))]).toEqual(['proven', undefined]);
  expect([judge('x.vtt', against({}, { samples })), judge('x.vtt', against({ samples, duration: 600 }))]).toEqual([
    'proven',
    undefined,
  ]);
  expect([20, 600, 60, null].map((duration) => judge('x.vtt', against({ duration })))).toEqual([
    'likely',
    'likely',
    undefined,
    undefined,
  ]);
});

test('a file stays with the media that it was fetched for, even if that was just before the change', () => {
  const pastMedia = [{ mediaKey: `${SITE}sun.mp4`, since: 0, until: 50_000 }];
  const contest = { player: player('moon.mp4', { since: 50_000 }), pastMedia };
  expect([100, 40_000, 49_900, 50_100].map((at) => judge('x.vtt', contest, { at }))).toEqual([
    undefined,
    undefined,
    'likely',
    'likely',
  ]);
  expect([judge('moon.vtt', contest), judge('sun.vtt', contest, { at: 50_100 })]).toEqual(['proven', undefined]);
  const back = {
    player: player('sun.mp4', { since: 90_000 }),
    pastMedia: [...pastMedia, { mediaKey: `${SITE}moon.mp4`, since: 50_000, until: 90_000 }],
  };
  expect([100, 50_100].map((at) => judge('x.vtt', back, { at }))).toEqual(['likely', undefined]);
});

test('a file for another lesson is not taken, and neither is one that the last media has shown', () => {
  expect(
    ['lessons/1/en.vtt', 'lessons/2/en.vtt'].map((name) => judge(name, { player: player('lessons/1/video.mp4') })),
  ).toEqual(['likely', undefined]);
  const contest = {
    player: player('moon.mp4', { since: 50_000 }),
    rivals: [],
    pastMedia: [{ mediaKey: `${SITE}sun.mp4`, since: 0, until: 50_000 }],
  };
  const judgeGiven = (at, givenTo) => ownershipOf({ url: `${SITE}x.vtt`, at, givenTo }, cuesUntil(58), contest);
  expect([judgeGiven(49_900, `${SITE}sun.mp4`), judgeGiven(20_000, null)]).toEqual([undefined, 'likely']);
});

test('a file outlasts an advert and a change of quality', () => {
  const after = (name, duration) => ({
    player: player('moon_720p.mp4', { since: 17_000 }),
    pastMedia: [{ mediaKey: SITE + name, since: 0, until: 17_000, duration }],
  });
  expect([judge('x.vtt', after('spot.mp4', 17)), judge('x.vtt', after('spot.mp4', 17), { end: 16 })]).toEqual([
    'likely',
    undefined,
  ]);
  expect(judge('x.vtt', after('moon_360p.mp4', 60))).toBe('likely');
});

test('a file goes to the player that appeared with it', () => {
  const [first, second] = [player('a.mp4'), player('b.mp4', { since: 9000 })];
  const verdicts = (at) => [
    judge('x.vtt', { player: first, rivals: [second] }, { at }),
    judge('x.vtt', { player: second, rivals: [first] }, { at }),
  ];
  expect([verdicts(100), verdicts(9100), verdicts(30_000)]).toEqual([
    ['likely', undefined],
    [undefined, 'likely'],
    [undefined, undefined],
  ]);
});
