/** Makes the sound in test/fixtures/tones, for the stand-in recognisers to hear. Needs ffmpeg with libopus and libvpx. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { ffmpeg } from '@/scripts/demo/ffmpeg';
import { RATE, script, sing } from './tones';

const ROOT = 'test/fixtures/tones';
const SECONDS = 100;

rmSync(ROOT, { recursive: true, force: true });
mkdirSync(ROOT, { recursive: true });
const samples = Buffer.from(sing(script(SECONDS), SECONDS).buffer);
const encode = (options, name) =>
  ffmpeg(`-f s16le -ar ${RATE} -i - ${options} -ar 48000 -c:a libopus -b:a 12k`.split(' '), `${ROOT}/${name}`, samples);

// With no sound card, Firefox plays only what also has a picture.
encode(`-f lavfi -i color=size=64x36:rate=10:duration=${SECONDS} -c:v libvpx-vp9 -g 10 -ac 2`, 'tones.webm');
encode('-f hls -hls_time 20 -hls_playlist_type vod -hls_segment_type fmp4', 'sound.m3u8');
writeFileSync(`${ROOT}/main.m3u8`, '#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=20000,CODECS="opus"\nsound.m3u8\n');
