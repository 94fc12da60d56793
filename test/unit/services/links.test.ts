import { expect, test } from 'vitest';
import { mediaTag } from '@/lib/core/clips/page-fragment';
import { linkTo } from '@/lib/services/links';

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
  ['x', { embed: 'https://www.dailymotion.com/embed/video/x8' }, 'https://www.dailymotion.com/video/x8?start=72'],
  [
    'x',
    { embed: 'https://geo.dailymotion.com/player/x1.html?video=x8' },
    'https://www.dailymotion.com/video/x8?start=72',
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
