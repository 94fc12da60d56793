import { expect, test } from 'vitest';
import { readTranscript } from '@/lib/core/transcript/read';

const item = (name, more = '') =>
  `<item><title>On ${name}</title><enclosure url="https://count.test/r/cdn.test/show/${name}.mp3?from=feed"/>
  <podcast:transcript url="/${name}.html" type="text/html"/><podcast:transcript url="/${name}.vtt" type="text/vtt"/>${more}</item>`;
const FEED = `<?xml version="1.0"?><rss><channel><language>de-de</language>${item('sun')}${item(
  'moon',
  `<podcast:chapters url="/c.json" type="application/json+chapters"/>
  <psc:chapters><psc:chapter start="0" title="Rhythm"/><psc:chapter start="01:02.5" title="Bulges"/></psc:chapters>`,
)}</channel></rss>`;
const read = (url) => readTranscript(new TextEncoder().encode(FEED), { media: { url } });

test('a feed gives the links, chapters and title of the episode that is playing', () => {
  expect(read('https://cdn.test/show/moon.mp3')).toMatchObject({
    metadata: { Title: 'On moon' },
    links: [
      { url: '/moon.vtt', language: 'de-DE' },
      { url: '/c.json', isChapters: true },
    ],
    chapters: [
      { start: 0, end: 62.5, text: 'Rhythm' },
      { start: 62.5, text: 'Bulges' },
    ],
  });
});

test.each(['https://cdn.test/show/wind.mp3', 'https://cdn.test/other/moon.mp3', undefined])(
  'a feed has nothing for %s',
  (url) => {
    expect(() => read(url)).toThrow('unknownFormat');
  },
);
