import { type Files, Site } from './site';

export const MAIN = `#EXTM3U
#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="text",NAME="English",LANGUAGE="en",URI="text.m3u8"
#EXT-X-STREAM-INF:BANDWIDTH=1,SUBTITLES="text"
video.m3u8`;

/** An on-demand playlist. Each line that is no tag is a segment of 4 s. */
export function playlist(...lines: string[]): string {
  const body = lines.map((line) => (line.startsWith('#') ? line : `#EXTINF:4,\n${line}`));
  return ['#EXTM3U', ...body, '#EXT-X-ENDLIST'].join('\n');
}

/** Unless `files` say otherwise, the clock of the media begins at 10 s. */
export function hlsSite(files: Files): Site {
  return new Site({ 'main.m3u8': MAIN, 'video.m3u8': playlist('hls-ts/video-0.m2t'), ...files });
}

/** MPEG-TS packets, each of which begins a frame with a PTS, or with a PTS and a DTS. */
export function transportStream(...frames: (number | [pts: number, dts: number])[]): Buffer {
  const packets = frames.map((frame) => {
    const stamps = [frame].flat().flatMap(stampOf);
    const packet = Buffer.alloc(188);
    packet.set([
      0x47,
      0x41,
      0,
      0x10,
      0,
      0,
      1,
      0xe0,
      0,
      0,
      0x80,
      Array.isArray(frame) ? 0xc0 : 0x80,
      stamps.length,
      ...stamps,
    ]);
    return packet;
  });
  return Buffer.concat(packets);
}

function stampOf(ticks: number): number[] {
  const low = ticks % 2 ** 30;
  return [(Math.floor(ticks / 2 ** 30) << 1) | 0x21, low >> 22, (low >> 14) | 1, low >> 7, (low << 1) | 1];
}
