/** Makes the streams in test/fixtures/streams. Needs ffmpeg with libx264 and libvpx. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Cue } from '@/lib/core/transcript/model';
import { fragment, initSegment, vttSample } from '@/test/unit/core/streams/boxes';

const ROOT = 'test/fixtures/streams';
const SECONDS = 24;
const SEGMENT_SECONDS = 2;
const SEGMENTS = Array.from({ length: SECONDS / SEGMENT_SECONDS }, (_, index) => index);
const FIRST_TS_SECOND = 10;
const VP9 = 'vp09.00.10.08';

const ENGLISH = cuesOf('Stream line');
const GERMAN = cuesOf('Zeile');

function cuesOf(prefix: string): Cue[] {
  return Array.from({ length: 8 }, (_, n) => ({ start: n * 3 + 0.5, end: n * 3 + 3, text: `${prefix} ${n + 1}.` }));
}

function during(cues: Cue[], start: number, end: number): Cue[] {
  return cues.filter((cue) => cue.start < end && cue.end > start);
}

function vtt(cues: Cue[], header = ''): string {
  const clock = (seconds: number): string => new Date(seconds * 1000).toISOString().slice(11, 23);
  return `WEBVTT\n${header}${cues.map(({ start, end, text }) => `\n${clock(start)} --> ${clock(end)}\n${text}\n`).join('')}`;
}

function encode(folder: string, options: string): void {
  const picture = `-f lavfi -i testsrc=size=128x72:rate=5:duration=${SECONDS} -pix_fmt yuv420p -g 10 -keyint_min 10`;
  const hls = `-fflags +bitexact -f hls -hls_time ${SEGMENT_SECONDS} -hls_playlist_type vod video.m3u8`;
  mkdirSync(folder, { recursive: true });
  execFileSync('ffmpeg', `-v error ${picture} ${options} ${hls}`.split(' '), { cwd: folder, stdio: 'inherit' });
}

function encodeVp9(folder: string): void {
  encode(folder, '-c:v libvpx-vp9 -crf 50 -b:v 0 -hls_segment_type fmp4 -hls_segment_filename video-%d.m4s');
}

/**
 * Without B-frames, since players differ on whether the timeline begins with the first DTS or the first PTS.
 * The segments are not named `.ts`, which editors and linters take for TypeScript.
 */
function encodeH264(folder: string): void {
  const clock = `-muxdelay 0 -output_ts_offset ${FIRST_TS_SECOND}`;
  encode(
    folder,
    `-c:v libx264 -profile:v main -bf 0 -crf 36 -sc_threshold 0 ${clock} -hls_segment_filename video-%d.m2t`,
  );
}

/** A cue is repeated whole in each segment that it touches. */
function writeHls(folder: string, codec: string, firstSecond: number): void {
  const map = `X-TIMESTAMP-MAP=MPEGTS:${firstSecond * 90_000},LOCAL:00:00:00.000\n`;
  for (const [language, cues] of Object.entries({ en: ENGLISH, de: GERMAN })) {
    const lines = [
      '#EXTM3U',
      '#EXT-X-VERSION:3',
      `#EXT-X-TARGETDURATION:${SEGMENT_SECONDS}`,
      '#EXT-X-PLAYLIST-TYPE:VOD',
    ];
    for (const index of SEGMENTS) {
      const name = `${language}-${index}.vtt`;
      const start = index * SEGMENT_SECONDS;
      writeFileSync(join(folder, name), vtt(during(cues, start, start + SEGMENT_SECONDS), map));
      lines.push(`#EXTINF:${SEGMENT_SECONDS},`, name);
    }
    writeFileSync(join(folder, `${language}.m3u8`), [...lines, '#EXT-X-ENDLIST\n'].join('\n'));
  }
  writeFileSync(
    join(folder, 'main.m3u8'),
    `#EXTM3U
#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="text",NAME="English",LANGUAGE="en",DEFAULT=YES,AUTOSELECT=YES,URI="en.m3u8"
#EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="text",NAME="Deutsch",LANGUAGE="de",DEFAULT=NO,AUTOSELECT=YES,URI="de.m3u8"
#EXT-X-STREAM-INF:BANDWIDTH=30000,RESOLUTION=128x72,CODECS="${codec}",SUBTITLES="text"
video.m3u8
`,
  );
}

/** A cue is cut where a segment ends. */
function wvttSegment(cues: Cue[], index: number): Buffer {
  const [from, to] = [index * SEGMENT_SECONDS, (index + 1) * SEGMENT_SECONDS];
  const cuts = cues.flatMap(({ start, end }) => [start, end]).filter((time) => time > from && time < to);
  const samples = [from, ...cuts].map((start, at) => {
    const end = cuts[at] ?? to;
    return vttSample((end - start) * 1000, ...during(cues, start, end).map(({ text }) => text));
  });
  return fragment(from * 1000, samples, index + 1);
}

function writeDash(folder: string): void {
  rmSync(join(folder, 'video.m3u8'));
  writeFileSync(join(folder, 'en-init.mp4'), initSegment('wvtt', 1000));
  for (const index of SEGMENTS) writeFileSync(join(folder, `en-${index}.m4s`), wvttSegment(ENGLISH, index));
  writeFileSync(join(folder, 'de.vtt'), vtt(GERMAN));
  const timing = `timescale="1000" duration="${SEGMENT_SECONDS * 1000}" startNumber="0"`;
  writeFileSync(
    join(folder, 'main.mpd'),
    `<?xml version="1.0" encoding="UTF-8"?>
<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" profiles="urn:mpeg:dash:profile:isoff-live:2011" type="static"
  mediaPresentationDuration="PT${SECONDS}S" minBufferTime="PT2S">
  <Period id="0" start="PT0S">
    <AdaptationSet id="0" contentType="video" mimeType="video/mp4">
      <SegmentTemplate ${timing} initialization="init.mp4" media="video-$Number$.m4s"/>
      <Representation id="video" codecs="${VP9}" bandwidth="30000" width="128" height="72"/>
    </AdaptationSet>
    <AdaptationSet id="1" contentType="text" mimeType="application/mp4" lang="en">
      <Label>English</Label>
      <Role schemeIdUri="urn:mpeg:dash:role:2011" value="subtitle"/>
      <Role schemeIdUri="urn:mpeg:dash:role:2011" value="main"/>
      <SegmentTemplate ${timing} initialization="en-init.mp4" media="en-$Number$.m4s"/>
      <Representation id="en" codecs="wvtt" bandwidth="1000"/>
    </AdaptationSet>
    <AdaptationSet id="2" contentType="text" mimeType="text/vtt" lang="de">
      <Label>Deutsch</Label>
      <Role schemeIdUri="urn:mpeg:dash:role:2011" value="subtitle"/>
      <Representation id="de" bandwidth="1000">
        <BaseURL>de.vtt</BaseURL>
      </Representation>
    </AdaptationSet>
  </Period>
</MPD>
`,
  );
}

rmSync(ROOT, { recursive: true, force: true });
encodeH264(`${ROOT}/hls-ts`);
writeHls(`${ROOT}/hls-ts`, 'avc1.4d400a', FIRST_TS_SECOND);
encodeVp9(`${ROOT}/hls-fmp4`);
writeHls(`${ROOT}/hls-fmp4`, VP9, 0);
encodeVp9(`${ROOT}/dash`);
writeDash(`${ROOT}/dash`);
