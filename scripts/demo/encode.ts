import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HEIGHT, WIDTH } from './drawing';
import { ffmpeg, rasterise } from './ffmpeg';
import { type Recording, SAMPLE_RATE } from './speech';

/** A slide and when it appears, in milliseconds. */
export interface Shot {
  svg: string;
  start: number;
}

const FRAME_RATE = 5;
const KEYFRAME_SECONDS = 2;

const speechInput = ['-f', 's16le', '-ar', `${SAMPLE_RATE}`, '-ac', '1', '-i', '-'];
const opus = ['-c:a', 'libopus', '-b:a', '28k'];
const vp9 = [
  '-c:v',
  'libvpx-vp9',
  '-crf',
  '30',
  '-b:v',
  '0',
  '-cpu-used',
  '4',
  '-g',
  `${FRAME_RATE * KEYFRAME_SECONDS}`,
];

export function encodeAudio(speech: Recording, output: string): void {
  ffmpeg([...speechInput, ...opus], output, speech.pcm);
}

export function encodeVideo(speech: Recording, shots: Shot[], output: string): void {
  const folder = mkdtempSync(join(tmpdir(), 'sidecue-slides-'));
  try {
    const entries = shots.map(({ svg, start }, index) => {
      rasterise(svg, WIDTH, HEIGHT, join(folder, `${index}.png`));
      const end = shots[index + 1]?.start ?? speech.length;
      return `file ${index}.png\nduration ${end - start}ms\n`;
    });
    const playlist = join(folder, 'slides.txt');
    // The concat reader honours a duration only if another file follows it.
    writeFileSync(playlist, `${entries.join('')}file ${shots.length - 1}.png\n`);

    const inputs = ['-f', 'concat', '-i', playlist, ...speechInput];
    const frames = ['-vf', `fps=${FRAME_RATE},format=yuv420p`, '-colorspace', 'smpte170m', '-t', `${speech.length}ms`];
    // With the index at the front, a seek needs no extra request for the end of the file.
    ffmpeg([...inputs, ...frames, ...vp9, ...opus, '-cues_to_front', '1'], output, speech.pcm);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
