import { reply, type TestServer } from '@/test/harness/server';

const FILES = '/fixtures/streams/hls-fmp4';
const SEGMENTS = 12;
const WINDOW = 5;

/**
 * Serves the hls-fmp4 fixture at `url` as a live stream with English subtitles. It starts with 5 segments of 2 s.
 * `advance` publishes the next and drops the oldest; past the last segment, it ends the stream.
 */
export function serveLiveHls(server: TestServer, url: string): { advance(): void } {
  let published = WINDOW;

  function serve(playlistUrl: string, lines: () => string[]): void {
    const options = { type: 'application/vnd.apple.mpegurl', headers: { 'Access-Control-Allow-Origin': '*' } };
    server.route(playlistUrl, (request, response) =>
      reply(['#EXTM3U', ...lines(), ''].join('\n'), options)(request, response),
    );
  }

  function slidingWindow(nameOf: (index: number) => string, ...header: string[]): string[] {
    const first = Math.min(published, SEGMENTS) - WINDOW;
    return [
      '#EXT-X-VERSION:7',
      '#EXT-X-TARGETDURATION:2',
      `#EXT-X-MEDIA-SEQUENCE:${first}`,
      ...header,
      ...Array.from({ length: WINDOW }, (_, index) => `#EXTINF:2,\n${FILES}/${nameOf(first + index)}`),
      ...(published > SEGMENTS ? ['#EXT-X-ENDLIST'] : []),
    ];
  }

  serve(url, () => [
    '#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="text",NAME="English",LANGUAGE="en",DEFAULT=YES,URI="live-en.m3u8"',
    '#EXT-X-STREAM-INF:BANDWIDTH=30000,RESOLUTION=128x72,CODECS="vp09.00.10.08",SUBTITLES="text"',
    'live-video.m3u8',
  ]);
  serve(new URL('live-video.m3u8', url).href, () =>
    slidingWindow((index) => `video-${index}.m4s`, `#EXT-X-MAP:URI="${FILES}/init.mp4"`),
  );
  serve(new URL('live-en.m3u8', url).href, () => slidingWindow((index) => `en-${index}.vtt`));

  return {
    advance() {
      published++;
    },
  };
}
