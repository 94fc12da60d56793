/** Makes the files in test/fixtures/containers. Needs ffmpeg with libvpx and libmp3lame, and mkvmerge. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { BufferTarget, Mp4OutputFormat, Output, TextSubtitleSource } from 'mediabunny';
import { readTranscript } from '@/lib/core/transcript/read';

const ROOT = resolve('test/fixtures/containers');
const WORK = mkdtempSync(join(tmpdir(), 'containers-'));
const TITLE = 'Why the sea has tides';
/** The duration of demo/media/lesson.webm. */
const SECONDS = 68.434;
const FRAMES = 137;
const RATE = `${FRAMES * 1000}/${Math.round(SECONDS * 1000)}`;

const STYLED = `WEBVTT

00:01.000 --> 00:03.000 line:0
Café <i>crème</i> and <b>tea</b>

00:04.000 --> 00:08.000
Two
lines

00:04.000 --> 00:06.000
One <00:05.000>word
`;

/** Options are split at spaces. An array is passed as it is. */
function run(program: string, ...options: (string | string[])[]): void {
  const words = options.flatMap((option) => (typeof option === 'string' ? option.split(' ') : option));
  execFileSync(program, words, { cwd: WORK, stdio: 'inherit' });
}

function ffmpeg(output: string, options: string): void {
  run('ffmpeg', `-v error ${options} -fflags +bitexact`, [resolve(WORK, output)]);
}

function mkvmerge(name: string, options: string): void {
  run('mkvmerge', `--quiet --deterministic 1 --disable-track-statistics-tags -o`, [join(ROOT, name)], options);
}

function writeSources(): void {
  for (const language of ['en', 'de']) copyFileSync(`demo/media/lesson.${language}.vtt`, join(WORK, `${language}.vtt`));
  const chapters = readTranscript(readFileSync('demo/media/lesson.chapters.vtt')).cues.map(
    ({ start, end, text }) =>
      `[CHAPTER]\nTIMEBASE=1/1000\nSTART=${Math.round(start * 1000)}\nEND=${Math.round(end * 1000)}\ntitle=${text}\n`,
  );
  writeFileSync(join(WORK, 'metadata.txt'), `;FFMETADATA1\ntitle=${TITLE}\n${chapters.join('')}`);
  writeFileSync(join(WORK, 'styled.vtt'), STYLED);
  ffmpeg('styled.ass', '-i styled.vtt');
  ffmpeg('en.srt', '-i en.vtt');
  // VP9, since not every build of Chromium or Firefox decodes H.264.
  const picture = `-f lavfi -i testsrc=size=64x36:rate=${RATE} -r ${RATE} -frames:v ${FRAMES} -pix_fmt yuv420p`;
  ffmpeg('picture.mp4', `${picture} -c:v libvpx-vp9 -crf 63 -b:v 0 -g 20`);
}

/** The lesson's picture, title and chapters, with its English and German captions. */
function lesson(name: string, options: string): void {
  const inputs =
    '-i picture.mp4 -i en.vtt -i de.vtt -i metadata.txt -map 0 -map 1 -map 2 -map_metadata 3 -map_chapters 3';
  const languages = '-metadata:s:s:0 language=eng -metadata:s:s:1 language=deu';
  ffmpeg(resolve(ROOT, name), `${inputs} ${languages} -disposition:s:0 default -c:v copy ${options}`);
}

/** ffmpeg cannot put WebVTT into MP4. */
async function writeWvtt(name: string): Promise<void> {
  const output = new Output({ format: new Mp4OutputFormat({ fastStart: 'fragmented' }), target: new BufferTarget() });
  const source = new TextSubtitleSource('webvtt');
  output.addSubtitleTrack(source, { languageCode: 'eng' });
  await output.start();
  await source.add(readFileSync('demo/media/lesson.en.vtt', 'utf8'));
  await output.finalize();
  writeFileSync(join(ROOT, name), new Uint8Array(output.target.buffer ?? []));
}

rmSync(ROOT, { recursive: true, force: true });
mkdirSync(ROOT, { recursive: true });
writeSources();

lesson('lesson.mp4', '-c:s mov_text');
lesson('lesson.webm', '-c:s webvtt');
lesson('lesson.mkv', '-c:s:0 srt -c:s:1 ass');
const silence = `-f lavfi -t ${SECONDS} -i anullsrc=r=8000:cl=mono -i metadata.txt -map_metadata 1`;
ffmpeg(join(ROOT, 'lesson.mp3'), `${silence} -c:a libmp3lame -b:a 8k -id3v2_version 3`);

lesson('fragmented.mp4', '-c:s mov_text -movflags frag_keyframe+delay_moov+default_base_moof');
lesson('live.webm', '-c:s webvtt -live 1');
const english = '-i en.vtt -i metadata.txt -map 0 -map_metadata 1 -metadata:s:0 language=eng';
ffmpeg(join(ROOT, 'chapter-track.mov'), `${english} -c:s mov_text -tag:s text -movflags disable_chpl`);
ffmpeg(join(ROOT, 'ttml.mp4'), '-i en.vtt -c:s ttml -time_base:s 1:1000');
ffmpeg(join(ROOT, 'styled.mp4'), '-i styled.vtt -t 3 -c:s mov_text -metadata:s:0 title=Signs -disposition:0 forced');
await writeWvtt('wvtt.mp4');
mkvmerge(
  'zlib.mkv',
  '--timestamp-scale 100000 --compression 0:zlib --language 0:en-GB --hearing-impaired-flag 0 en.srt',
);
mkvmerge('styled.mkv', '--track-name 0:Signs --forced-display-flag 0 styled.vtt --cues 0:none styled.ass');
rmSync(WORK, { recursive: true });
